package archive

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"fmt"
	"slices"
	"time"

	"software.sslmate.com/src/go-pkcs12"
)

// A Key is a private key with its certificate, and any that lead from it to a root.
type Key struct {
	signer crypto.Signer
	chain  []*x509.Certificate
}

// ErrPassword is returned for a key file that the password does not open.
var ErrPassword = errors.New("the password is wrong")

// LoadKey opens a PKCS#12 file with an RSA or ECDSA key.
func LoadKey(file []byte, password string) (*Key, error) {
	private, first, others, err := pkcs12.DecodeChain(file, password)
	if errors.Is(err, pkcs12.ErrIncorrectPassword) {
		return nil, ErrPassword
	} else if err != nil {
		return nil, errors.New("it is not a PKCS#12 file (.p12 or .pfx) with one key and its certificate")
	}
	k := &Key{chain: append([]*x509.Certificate{first}, others...)}
	var matches func(crypto.PublicKey) bool
	switch key := private.(type) {
	case *ecdsa.PrivateKey:
		k.signer, matches = key, key.PublicKey.Equal
	case *rsa.PrivateKey:
		if k.signer, matches = key, key.PublicKey.Equal; key.N.BitLen() < 2048 {
			return nil, fmt.Errorf("its RSA key has %d bits, and 2048 are the least that is safe", key.N.BitLen())
		}
	default:
		return nil, errors.New("its key is neither RSA nor ECDSA")
	}
	own := slices.IndexFunc(k.chain, func(c *x509.Certificate) bool { return matches(c.PublicKey) })
	if own < 0 {
		return nil, errors.New("none of its certificates belongs to its key")
	}
	k.chain[0], k.chain[own] = k.chain[own], k.chain[0]
	return k, nil
}

// SelfSigned makes an RSA key as a PKCS#12 file, and its certificate as PEM. No
// authority vouches for it: only those who got the certificate from its owner can trust it.
func SelfSigned(name, organisation, password string, from, until time.Time) (file, certificate []byte, err error) {
	key, err := rsa.GenerateKey(rand.Reader, 3072)
	if err != nil {
		return nil, nil, err
	}
	template := &x509.Certificate{Subject: pkix.Name{CommonName: name}, NotBefore: from, NotAfter: until,
		KeyUsage: x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment, BasicConstraintsValid: true}
	if organisation != "" {
		template.Subject.Organization = []string{organisation}
	}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, nil, err
	}
	parsed, err := x509.ParseCertificate(der)
	if err != nil {
		return nil, nil, err
	}
	file, err = pkcs12.Modern2023.WithIterations(200_000).Encode(key, parsed, nil, password)
	return file, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der}), err
}

// ParseRoots reads certificates to trust, as PEM or as one in DER.
func ParseRoots(data []byte) (*x509.CertPool, error) {
	roots := x509.NewCertPool()
	if c, err := x509.ParseCertificate(data); err == nil {
		roots.AddCert(c)
	} else if !roots.AppendCertsFromPEM(data) {
		return nil, errors.New("it holds no certificate")
	}
	return roots, nil
}

// Certificate returns the key's own certificate.
func (k *Key) Certificate() *x509.Certificate { return k.chain[0] }

func nameOf(n pkix.Name) string {
	if n.CommonName != "" {
		return n.CommonName
	}
	return n.String()
}
