package archive

import (
	"crypto/x509"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shearbond/shearbond/archive/internal/cms"
	"github.com/shearbond/shearbond/archive/internal/pdffile"
)

// A Verification is what the signatures of a PDF show. Revocation is not checked.
type Verification struct {
	Valid      bool        `json:"valid"` // signed, by trusted signers only, and not changed since
	Signatures []Signature `json:"signatures"`
	Faults     []string    `json:"faults"` // of the document as a whole
}

// A Signature is one signer's.
type Signature struct {
	Signer      string     `json:"signer"`
	Subject     string     `json:"subject"`
	Issuer      string     `json:"issuer"`
	Fingerprint string     `json:"certificate_sha256"`
	Expires     time.Time  `json:"certificate_expires"`
	Time        time.Time  `json:"time"` // by the signer's own clock
	Timestamp   *Timestamp `json:"timestamp"`
	Intact      bool       `json:"intact"`
	Trusted     bool       `json:"trusted"`
	Fault       string     `json:"fault"`
	read        cms.Signature
}

// A Timestamp is an authority's word on when a signature existed.
type Timestamp struct {
	Time      time.Time `json:"time"`
	Authority string    `json:"authority"`
	Trusted   bool      `json:"trusted"`
}

// Verify checks every signature, and that nothing but a further signature was
// added after one. Nil roots are the system's. A certificate is judged at the
// time of a trusted timestamp, and else at the time that its signer claims.
// The only error is ErrNotPDF.
func Verify(pdf []byte, roots *x509.CertPool) (Verification, error) {
	v, err := examine(pdf)
	if len(v.Signatures)+len(v.Faults) == 0 {
		v.Faults = append(v.Faults, "it is not signed")
	}
	v.Valid = err == nil && len(v.Faults) == 0
	for i := range v.Signatures {
		v.Signatures[i].judge(roots)
		v.Valid = v.Valid && v.Signatures[i].Intact && v.Signatures[i].Trusted
	}
	return v, err
}

// Why lists the reasons for which a PDF is not valid.
func (v Verification) Why() string {
	reasons := slices.Clone(v.Faults)
	for i, s := range v.Signatures {
		if s.Fault != "" {
			reasons = append(reasons, fmt.Sprintf("signature %d: %s", i+1, s.Fault))
		}
	}
	return strings.Join(reasons, "; ")
}

// examine checks all but trust.
func examine(pdf []byte) (Verification, error) {
	v := Verification{Signatures: []Signature{}, Faults: []string{}}
	last, err := pdffile.Open(pdf)
	if err != nil && errors.Is(err, ErrNotPDF) && !strings.Contains(string(pdf[max(0, len(pdf)-32):]), "%%EOF") {
		return v, err
	} else if err != nil {
		v.Faults = append(v.Faults, "the file was changed or cut short: "+err.Error())
		return v, nil //nolint:nilerr // damage is a verdict
	}
	if extra := len(pdf) - len(last.Data); extra > 0 {
		v.Faults = append(v.Faults, fmt.Sprintf("%d bytes follow the last complete revision, so something was appended or the file is cut short", extra))
	}
	var revisions []*pdffile.File
	for f := last; f != nil; f = f.Previous {
		revisions = slices.Insert(revisions, 0, f)
	}
	// Even before the first signature, a change would part the pages from the attached results.
	for i, f := range revisions {
		if i > 0 {
			if err := f.OnlySigns(); err != nil {
				v.Faults = append(v.Faults, fmt.Sprintf("content was added in update %d: %v", i, err))
			}
		}
		if s := f.Signature(); s != nil {
			v.Signatures = append(v.Signatures, readSignature(s))
		}
	}
	return v, nil
}

func readSignature(in *pdffile.Signature) Signature {
	s, err := Signature{Time: in.Claimed.UTC()}, in.Err
	if err == nil {
		s.read, err = cms.Verify(in.Contents, slices.Concat(in.Signed[0], in.Signed[1]))
	}
	if err == nil {
		c := s.read.Certificate
		s.Signer, s.Subject, s.Issuer, s.Fingerprint, s.Expires = nameOf(c.Subject), c.Subject.String(), c.Issuer.String(), hashOf(c.Raw), c.NotAfter
		err = s.read.Err
	}
	if s.Intact = err == nil; err != nil {
		s.Fault = err.Error()
	}
	return s
}

func (s *Signature) judge(roots *x509.CertPool) {
	if s.read.Certificate == nil {
		return
	}
	at := s.Time
	if stamp := s.read.Timestamp; stamp != nil {
		forStamps := slices.Contains(stamp.Certificate.ExtKeyUsage, x509.ExtKeyUsageTimeStamping)
		s.Timestamp = &Timestamp{stamp.Time, nameOf(stamp.Certificate.Subject), forStamps && stamp.Trust(roots, stamp.Time, x509.ExtKeyUsageTimeStamping) == nil}
		if s.Timestamp.Trusted {
			at = stamp.Time
		}
	}
	err := s.read.Trust(roots, at, x509.ExtKeyUsageAny)
	if s.Trusted = err == nil; errors.As(err, new(x509.UnknownAuthorityError)) {
		err = errors.New("its certificate leads to none that is trusted")
	}
	if err != nil && s.Fault == "" {
		s.Fault = "the signer is not trusted: " + strings.TrimPrefix(err.Error(), "x509: ")
	}
}
