package cms

import (
	"bytes"
	"context"
	"crypto"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509/pkix"
	"encoding/asn1"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"time"

	"github.com/smallstep/pkcs7"
)

// MaxToken is the largest timestamp token that is taken, in bytes.
const MaxToken = 20 << 10

// The structures of RFC 3161.
type (
	imprint struct {
		Algorithm pkix.AlgorithmIdentifier
		Hash      []byte
	}
	timestampRequest struct {
		Version         int
		Imprint         imprint
		Nonce           *big.Int
		WithCertificate bool
	}
	timestampResponse struct {
		Status struct{ Code int }
		Token  asn1.RawValue `asn1:"optional"`
	}
	tokenInfo struct {
		Version  int
		Policy   asn1.ObjectIdentifier
		Imprint  imprint
		Serial   *big.Int
		Time     time.Time `asn1:"generalized"`
		Accuracy struct{}  `asn1:"optional"`
		Ordering bool      `asn1:"optional"`
		Nonce    *big.Int  `asn1:"optional"`
	}
)

// A Timestamp is an authority's word that a signature existed at a time.
type Timestamp struct {
	Signer
	Time  time.Time
	nonce *big.Int
}

// Stamp asks the authority at a URL for a token on a signature. It follows no
// redirect, so that it contacts no other server.
func Stamp(ctx context.Context, url string, signature []byte) ([]byte, error) {
	hash, nonce := sha256.Sum256(signature), new(big.Int).SetBytes([]byte(rand.Text()[:8]))
	query, encodeErr := asn1.Marshal(timestampRequest{1, imprint{sha256Algorithm, hash[:]}, nonce, true})
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(query))
	if err = errors.Join(err, encodeErr); err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/timestamp-query")
	client := http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	answer, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer answer.Body.Close()
	body, err := io.ReadAll(io.LimitReader(answer.Body, MaxToken))
	var response timestampResponse
	if err != nil {
		return nil, err
	} else if _, err := asn1.Unmarshal(body, &response); err != nil || answer.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("its answer (%s) is no timestamp", answer.Status)
	} else if response.Status.Code > 1 {
		return nil, fmt.Errorf("it refused the request, with status %d", response.Status.Code)
	}
	stamp, err := readToken(response.Token.FullBytes, signature)
	if err == nil && (stamp.nonce == nil || stamp.nonce.Cmp(nonce) != 0) {
		err = errors.New("its answer belongs to another request")
	}
	return response.Token.FullBytes, err
}

func readToken(token, signature []byte) (*Timestamp, error) {
	var info tokenInfo
	p, signer, err := parse(token)
	if err == nil {
		_, err = asn1.Unmarshal(p.Content, &info)
		err = errors.Join(err, p.Verify())
	}
	if err != nil {
		return nil, fmt.Errorf("the timestamp is damaged: %w", err)
	}
	for algorithm, oid := range map[crypto.Hash]asn1.ObjectIdentifier{
		crypto.SHA256: pkcs7.OIDDigestAlgorithmSHA256, crypto.SHA384: pkcs7.OIDDigestAlgorithmSHA384, crypto.SHA512: pkcs7.OIDDigestAlgorithmSHA512,
	} {
		hash := algorithm.New()
		if hash.Write(signature); info.Imprint.Algorithm.Algorithm.Equal(oid) && bytes.Equal(hash.Sum(nil), info.Imprint.Hash) {
			return &Timestamp{signer, info.Time, info.Nonce}, nil
		}
	}
	return nil, errors.New("the timestamp belongs to another signature")
}
