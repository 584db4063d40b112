package archive

import (
	"bytes"
	"context"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/smallstep/pkcs7"

	"github.com/shearbond/shearbond/archive/internal/cms"
	"github.com/shearbond/shearbond/archive/internal/pdffile"
	"github.com/shearbond/shearbond/internal/testkit"
)

var today = SignOptions{Time: time.Date(2026, 3, 16, 12, 0, 0, 0, time.UTC)}

type signer struct {
	key   *Key
	roots *x509.CertPool
}

func newSigner(t testkit.T) signer {
	file, certificate := testkit.NewKey(t, "Technical manager")
	key, err := LoadKey(file, testkit.Password)
	roots, rootErr := ParseRoots(certificate)
	testkit.Check(t, errors.Join(err, rootErr))
	return signer{key, roots}
}

func (s signer) sign(t testkit.T, pdf []byte) []byte {
	signed, err := Sign(context.Background(), pdf, s.key, today)
	testkit.Check(t, err)
	return signed
}

// force signs what Sign would refuse.
func (s signer) force(t testkit.T, pdf []byte) []byte {
	f, err := pdffile.Open(pdf)
	testkit.Check(t, err)
	signed, err := f.Sign(pdffile.Signing{Time: today.Time, Room: 2000}, func(digest []byte) ([]byte, error) { return cms.Sign(digest, s.key.signer, s.key.chain, nil) })
	testkit.Check(t, err)
	return signed
}

func (s signer) rejects(t *testing.T, pdf []byte, why string) {
	t.Helper()
	v, _ := Verify(pdf, s.roots)
	if testkit.Holds(t, v.Why(), why); v.Valid {
		t.Error("it is valid")
	}
}

var contents = regexp.MustCompile(`/Contents <([0-9a-f]+)>`)

func TestEveryFlippedByteIsCaught(t *testing.T) {
	s := newSigner(t)
	pdf := s.sign(t, s.sign(t, testkit.TinyReport("1", "0", "c.yaml")))
	if v, err := Verify(pdf, s.roots); err != nil || !v.Valid || len(v.Signatures) != 2 || v.Signatures[1].Signer != "Technical manager" {
		t.Fatalf("%+v, %v", v, err)
	}
	gaps := contents.FindAllSubmatchIndex(pdf, -1)
	for i := range pdf {
		if inside := i >= gaps[0][2] && i < gaps[0][3]; i >= gaps[1][2] && i < gaps[1][3] || inside && i%50 > 0 {
			continue // the last signature does not sign itself; of the first, a sample will do
		}
		pdf[i] ^= 1 << (i % 8)
		if v, _ := Verify(pdf, s.roots); v.Valid {
			t.Errorf("byte %d was not caught", i)
		}
		pdf[i] ^= 1 << (i % 8)
	}
}

// updated appends a revision that replaces one object.
func updated(pdf []byte, object int, body string) []byte {
	previous := regexp.MustCompile(`(\d+)\n%%EOF\n$`).FindSubmatch(pdf)[1]
	out := fmt.Appendf(slices.Clone(pdf), "%d 0 obj\n%s\nendobj\n", object, body)
	return fmt.Appendf(out, "xref\n%d 1\n%010d 00000 n \ntrailer\n<</Size 40 /Root 1 0 R /Prev %s>>\nstartxref\n%d\n%%%%EOF\n", object, len(pdf), previous, len(out))
}

func TestOnlySignaturesMayBeAdded(t *testing.T) {
	s, plain := newSigner(t), testkit.TinyReport("1", "0", "c.yaml")
	signed := s.sign(t, plain)
	changed := updated(signed, 4, "<</Length 0>>\nstream\n\nendstream")
	s.rejects(t, plain, "not signed")
	s.rejects(t, changed, "content was added in update 2")
	s.rejects(t, s.force(t, changed), "content was added in update 2")
	s.rejects(t, append(slices.Clone(signed), "\n% more"...), "appended")
	s.rejects(t, signed[:len(signed)-9], "cut short")
	newSigner(t).rejects(t, signed, "not trusted")
	_, err := Sign(context.Background(), changed, s.key, today)
	testkit.Refused(t, err, "content was added")

	// A further signature that also does something else. The edits keep every offset.
	twice := s.sign(t, signed)
	for why, edit := range map[string][2]string{
		"changes a page": {"/Contents 4 0 R", "/Contents 6 0 R"}, "catalog": {"/Pages 2 0 R", "/Pages 3 0 R"},
		"drawn over": {"/Rect [0.00 0.00 0.00 0.00]", "/Rect [0.00 0.00 99.0 99.0]"},
	} {
		s.rejects(t, append(slices.Clone(signed), bytes.Replace(twice[len(signed):], []byte(edit[0]), []byte(edit[1]), 1)...), why)
	}
}

func TestRefusals(t *testing.T) {
	s, pdf := newSigner(t), testkit.TinyReport("1", "0", "c.yaml")
	_, err := Sign(context.Background(), pdf, s.key, SignOptions{Time: today.Time.AddDate(100, 0, 0)})
	testkit.Refused(t, err, "expired on 2099-01-01")
	_, err = Sign(context.Background(), bytes.Replace(pdf, []byte(`"client":"Client"`), []byte(`"draft":true     `), 1), s.key, today)
	testkit.Refused(t, err, "draft")
	file, _ := testkit.NewKey(t, "A")
	if _, err := LoadKey(file, "wrong"); !errors.Is(err, ErrPassword) {
		t.Errorf("with a wrong password: %v", err)
	}
}

// authority runs OpenSSL as a timestamp authority on loopback.
func authority(t *testing.T) (url, certificate string) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	testkit.Write(t, in("tsa.cnf"), fmt.Appendf(nil, "[tsa]\ndefault_tsa=a\n[a]\nserial=%s\nsigner_digest=sha256\ndefault_policy=1.2.3\ndigests=sha256\naccuracy=secs:1\n", filepath.ToSlash(in("serial"))))
	testkit.Run(t, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", in("key"), "-out", in("cert"), "-subj", "/CN=Test authority", "-addext", "extendedKeyUsage=critical,timeStamping")
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query, _ := io.ReadAll(r.Body)
		_ = os.WriteFile(in("query"), query, 0o600) // any failure here shows as a missing timestamp
		reply, _ := exec.Command("openssl", "ts", "-reply", "-config", in("tsa.cnf"), "-queryfile", in("query"), "-inkey", in("key"), "-signer", in("cert")).Output()
		_, _ = w.Write(reply)
	}))
	t.Cleanup(server.Close)
	return server.URL, in("cert")
}

func TestOpenSSLAcceptsTheTimestamp(t *testing.T) {
	url, certificate := authority(t)
	s, dir := newSigner(t), t.TempDir()
	signed, err := Sign(context.Background(), testkit.TinyReport("1", "0", "c.yaml"), s.key, SignOptions{Time: today.Time, TSA: url})
	testkit.Check(t, err)
	der, err := hex.DecodeString(string(contents.FindSubmatch(signed)[1]))
	testkit.Check(t, err)
	p, err := pkcs7.Parse(der)
	testkit.Check(t, err)
	if p.UnmarshalSignedAttribute(pkcs7.OIDAttributeSigningTime, new(time.Time)) == nil {
		t.Error("PAdES forbids the attribute signingTime")
	}
	testkit.Holds(t, testkit.Run(t, "openssl", "ts", "-verify", "-token_in", "-CAfile", certificate,
		"-in", testkit.Write(t, filepath.Join(dir, "token"), p.Signers[0].UnauthenticatedAttributes[0].Value.Bytes),
		"-data", testkit.Write(t, filepath.Join(dir, "signature"), p.Signers[0].EncryptedDigest)), "Verification: OK")
	for _, trusted := range []bool{false, true} {
		v, _ := Verify(signed, s.roots)
		if stamp := v.Signatures[0].Timestamp; !v.Valid || stamp.Trusted != trusted || stamp.Authority != "Test authority" {
			t.Errorf("%+v, %+v", v, stamp)
		}
		s.roots.AppendCertsFromPEM(testkit.Read(t, certificate))
	}
}

func TestAnAuthorityThatFails(t *testing.T) {
	released := make(chan struct{})
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/slow" {
			<-released
		}
		http.Redirect(w, r, "/slow", http.StatusTemporaryRedirect)
	}))
	defer server.Close()
	defer close(released)
	for path, o := range map[string]SignOptions{"/slow deadline": {Timeout: time.Millisecond}, "/moved 307": {}} {
		path, want, _ := strings.Cut(path, " ")
		o.Time, o.TSA = today.Time, server.URL+path
		_, err := Sign(context.Background(), testkit.TinyReport("1", "0", "c.yaml"), newSigner(t).key, o)
		testkit.Refused(t, err, "no timestamp", want)
	}
}

func FuzzVerify(f *testing.F) {
	s := newSigner(f)
	f.Add(s.force(f, testkit.TinyReport("1", "0", "c.yaml")))
	f.Fuzz(func(t *testing.T, pdf []byte) {
		if _, err := Sign(context.Background(), pdf, s.key, today); err != nil && err.Error() == "" {
			t.Error("the refusal is empty")
		}
		if v, _ := Verify(pdf, x509.NewCertPool()); v.Valid {
			t.Error("it is valid without any root")
		}
	})
}
