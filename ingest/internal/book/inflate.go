package book

import (
	"bytes"
	"errors"
	"io"

	"github.com/klauspost/compress/zip"

	"github.com/shearbond/shearbond/ingest/internal/number"
)

const (
	pieceSize  = 256 << 10
	maxRowSize = 16 << 20
)

// eachPiece inflates a part on a goroutine of its own, and calls use with
// pieces that end where a row does. number.Padding zero bytes follow each.
func eachPiece(part *zip.File, use func(piece []byte) (more bool, err error)) error {
	r, err := part.Open()
	if err != nil {
		return damaged(err)
	}
	defer r.Close()
	const inFlight = 4
	full, free, stop := make(chan []byte, inFlight), make(chan []byte, inFlight), make(chan struct{})
	for range inFlight {
		free <- nil
	}
	var readErr error
	go func() {
		defer close(full)
		readErr = cutPieces(r, full, free, stop)
	}()
	for piece := range full {
		if more, err := use(piece); !more || err != nil {
			close(stop)
			for range full { // the reader must end before it is closed
				continue
			}
			return err
		}
		free <- piece
	}
	return damaged(readErr)
}

func cutPieces(r io.Reader, full chan<- []byte, free <-chan []byte, stop <-chan struct{}) error {
	var rest []byte
	for {
		var piece []byte
		select {
		case piece = <-free:
		case <-stop:
			return nil
		}
		size := max(pieceSize, 2*len(rest))
		if cap(piece) < size+number.Padding {
			piece = make([]byte, size+number.Padding)
		}
		piece = piece[:size]
		n := copy(piece, rest)
		var err error
		for n < size && err == nil {
			var read int
			read, err = r.Read(piece[n:])
			n += read
		}
		last := errors.Is(err, io.EOF)
		if err != nil && !last {
			return err
		}
		end := n
		if !last {
			end = lastRowEnd(piece[:n])
		}
		if rest = append(rest[:0], piece[end:n]...); len(rest) > maxRowSize {
			return tooLarge("one row takes more than 16 MiB")
		}
		clear(piece[end : end+number.Padding])
		if full <- piece[:end]; last {
			return nil
		}
	}
}

// lastRowEnd returns the place after the last row, empty row or merged range, or 0.
func lastRowEnd(piece []byte) int {
	for end := len(piece); ; {
		open := bytes.LastIndexByte(piece[:end], '<')
		if open < 0 {
			return 0
		}
		m := markup{text: view(piece[open:end])}
		if t, ok := m.next(); ok && (t.name == "row" && (t.closing || t.empty) || t.name == "mergeCell") {
			return open + m.at
		}
		end = open
	}
}
