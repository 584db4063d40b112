// Package cms makes and checks CAdES signatures (ETSI EN 319 122-1) and RFC 3161
// timestamps. It encodes signatures itself: smallstep's signer adds the signing
// time that PAdES forbids, and pdfcpu's cannot add a timestamp afterwards.
package cms

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"errors"
	"math/big"

	"github.com/smallstep/pkcs7"
)

var (
	oidSigningCertificate = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 47}
	oidTimestampToken     = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 14}
	sha256Algorithm       = pkix.AlgorithmIdentifier{Algorithm: pkcs7.OIDDigestAlgorithmSHA256}
)

// The structures of RFC 5652 and RFC 5035.
type (
	attribute struct {
		Type   asn1.ObjectIdentifier
		Values []asn1.RawValue `asn1:"set"`
	}
	signerInfo struct {
		Version int
		Signer  struct {
			Issuer asn1.RawValue
			Serial *big.Int
		}
		Digest    pkix.AlgorithmIdentifier
		Signed    []attribute `asn1:"set,tag:0"`
		Algorithm pkix.AlgorithmIdentifier
		Signature []byte
		Unsigned  []attribute `asn1:"set,optional,omitempty,tag:1"`
	}
	signedData struct {
		Version      int
		Digests      []pkix.AlgorithmIdentifier `asn1:"set"`
		Content      struct{ Type asn1.ObjectIdentifier }
		Certificates []asn1.RawValue `asn1:"set,tag:0"`
		Signers      []signerInfo    `asn1:"set"`
	}
	contentInfo struct {
		Type asn1.ObjectIdentifier
		Data signedData `asn1:"explicit,tag:0"`
	}
	certificateID      struct{ Hash []byte }
	signingCertificate struct{ Certificates []certificateID }
)

func newAttribute[T any](oid asn1.ObjectIdentifier, value T) attribute {
	encoded, _ := asn1.Marshal(value) // each T here has an encoding
	return attribute{oid, []asn1.RawValue{{FullBytes: encoded}}}
}

// Sign returns a detached signature over a SHA-256 digest, by the first
// certificate of the chain. If stamp is not nil, it gives the timestamp token.
func Sign(digest []byte, key crypto.Signer, chain []*x509.Certificate, stamp func(signature []byte) ([]byte, error)) ([]byte, error) {
	fingerprint := sha256.Sum256(chain[0].Raw)
	signer := signerInfo{Version: 1, Digest: sha256Algorithm,
		Algorithm: pkix.AlgorithmIdentifier{Algorithm: pkcs7.OIDEncryptionAlgorithmRSA, Parameters: asn1.NullRawValue},
		Signed: []attribute{
			newAttribute(pkcs7.OIDAttributeContentType, pkcs7.OIDData), newAttribute(pkcs7.OIDAttributeMessageDigest, digest),
			newAttribute(oidSigningCertificate, signingCertificate{[]certificateID{{fingerprint[:]}}}),
		}}
	signer.Signer.Issuer, signer.Signer.Serial = asn1.RawValue{FullBytes: chain[0].RawIssuer}, chain[0].SerialNumber
	if _, ok := key.Public().(*ecdsa.PublicKey); ok {
		signer.Algorithm = pkix.AlgorithmIdentifier{Algorithm: pkcs7.OIDDigestAlgorithmECDSASHA256}
	}
	attributes, encodeErr := asn1.MarshalWithParams(signer.Signed, "set")
	hashed := sha256.Sum256(attributes)
	var err error
	if signer.Signature, err = key.Sign(rand.Reader, hashed[:], crypto.SHA256); errors.Join(err, encodeErr) != nil {
		return nil, errors.Join(err, encodeErr)
	}
	if stamp != nil {
		token, err := stamp(signer.Signature)
		if err != nil {
			return nil, err
		}
		signer.Unsigned = []attribute{newAttribute(oidTimestampToken, asn1.RawValue{FullBytes: token})}
	}
	data := signedData{Version: 1, Digests: []pkix.AlgorithmIdentifier{sha256Algorithm}, Signers: []signerInfo{signer}}
	data.Content.Type = pkcs7.OIDData
	for _, c := range chain {
		data.Certificates = append(data.Certificates, asn1.RawValue{FullBytes: c.Raw})
	}
	return asn1.Marshal(contentInfo{pkcs7.OIDSignedData, data})
}
