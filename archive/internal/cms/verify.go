package cms

import (
	"bytes"
	"crypto/x509"
	"encoding/asn1"
	"errors"
	"fmt"
	"time"

	"github.com/smallstep/pkcs7"
)

// A Signer is a certificate with the others that came with it.
type Signer struct {
	Certificate *x509.Certificate
	others      []*x509.Certificate
}

// Trust checks that the certificate led to one of the roots at a time. Nil
// roots are the system's.
func (s Signer) Trust(roots *x509.CertPool, at time.Time, usage x509.ExtKeyUsage) error {
	between := x509.NewCertPool()
	for _, c := range s.others {
		between.AddCert(c)
	}
	if !MaySign(s.Certificate) {
		return errors.New("the certificate is not for signing")
	}
	_, err := s.Certificate.Verify(x509.VerifyOptions{Roots: roots, Intermediates: between, CurrentTime: at, KeyUsages: []x509.ExtKeyUsage{usage}})
	return err
}

// MaySign reports whether a certificate's key usage allows signatures.
func MaySign(c *x509.Certificate) bool {
	return c.KeyUsage == 0 || c.KeyUsage&(x509.KeyUsageDigitalSignature|x509.KeyUsageContentCommitment) != 0
}

// A Signature is one that could be read.
type Signature struct {
	Signer
	Err       error // if it does not fit the content
	Timestamp *Timestamp
}

func parse(der []byte) (p *pkcs7.PKCS7, signer Signer, err error) {
	defer func() { // the library has panicked on broken encodings
		if r := recover(); r != nil {
			err = fmt.Errorf("%v", r)
		}
	}()
	if p, err = pkcs7.Parse(der); err != nil {
		return nil, signer, err
	}
	if signer = (Signer{p.GetOnlySigner(), p.Certificates}); signer.Certificate == nil {
		return nil, signer, errors.New("it does not have one signer with a certificate")
	}
	return p, signer, nil
}

// Verify checks a detached signature, which zeros may follow, and any timestamp on it.
func Verify(padded, content []byte) (Signature, error) {
	var whole asn1.RawValue
	padding, err := asn1.Unmarshal(padded, &whole)
	if err != nil || len(bytes.Trim(padding, "\x00")) > 0 {
		return Signature{}, errors.New("the signature is damaged")
	}
	p, signer, err := parse(whole.FullBytes)
	if err != nil {
		return Signature{}, fmt.Errorf("the signature is damaged: %w", err)
	}
	s := Signature{Signer: signer}
	if p.Content = content; p.Verify() != nil {
		s.Err = errors.New("the document was changed after it was signed")
	} else if p.Signers[0].DigestAlgorithm.Algorithm.Equal(pkcs7.OIDDigestAlgorithmSHA1) {
		s.Err = errors.New("the signature rests on SHA-1, which can be forged")
	}
	for _, a := range p.Signers[0].UnauthenticatedAttributes {
		if a.Type.Equal(oidTimestampToken) && s.Err == nil {
			s.Timestamp, s.Err = readToken(a.Value.Bytes, p.Signers[0].EncryptedDigest)
		}
	}
	return s, nil
}
