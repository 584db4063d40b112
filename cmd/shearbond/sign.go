package main

import (
	"crypto/sha256"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/shearbond/shearbond/archive"
	"github.com/shearbond/shearbond/internal/safefile"
)

const passwordVariable = "SHEARBOND_KEY_PASSWORD"

// password comes from the environment or a prompt, and never from an argument.
func password(prompt string) (string, error) {
	if given, ok := os.LookupEnv(passwordVariable); ok {
		return given, nil
	} else if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the key's password is needed, and there is no terminal to ask at\n  Try: set " + passwordVariable)
	}
	fmt.Fprint(os.Stderr, prompt)
	defer fmt.Fprintln(os.Stderr)
	typed, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(typed), err
}

// readFile reads a PDF, a key or certificates.
func readFile(path string) ([]byte, error) {
	const limit = 1 << 30
	if info, err := os.Stat(path); err == nil && info.Size() > limit {
		return nil, fmt.Errorf("%s is larger than 1 GiB, which is the limit", path)
	}
	data, err := os.ReadFile(path)
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		return nil, fmt.Errorf("%s cannot be read: %w\n  Try: check the path", path, pathErr.Err)
	}
	return data, err
}

func signCommand() *cobra.Command {
	var keyPath, out string
	var o archive.SignOptions
	cmd := &cobra.Command{
		Use: "sign PDF --key FILE.p12 --out PDF", Short: "Sign a report, a check or a table", Args: arguments(1, 1, "key", "out"),
		Long: "Sign a report, a check or a table. The key's password comes from a prompt, or from " + passwordVariable + ".",
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if existing, err := os.Stat(out); err == nil {
				for _, input := range []string{args[0], keyPath} {
					if info, err := os.Stat(input); err == nil && os.SameFile(info, existing) {
						return fmt.Errorf("--out would replace the input %s\n  Try: another name, such as signed.pdf", input)
					}
				}
			}
			pdf, readErr := readFile(args[0])
			if o.Time, err = now(); errors.Join(err, readErr) != nil {
				return errors.Join(err, readErr)
			}
			key, err := loadKey(keyPath)
			if err != nil {
				return err
			}
			signed, err := archive.Sign(cmd.Context(), pdf, key, o)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			err = safefile.In(filepath.Dir(out), func(root *os.Root) error {
				return safefile.Replace(root, safefile.File{Name: filepath.Base(out), Data: signed})
			})
			if err == nil {
				fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s, signed by %s\n", out, printable(key.Certificate().Subject.String()))
			}
			return err
		},
	}
	cmd.Flags().StringVar(&keyPath, "key", "", "a PKCS#12 `file` with an RSA or ECDSA key")
	cmd.Flags().StringVar(&out, "out", "", "the `PDF` to write")
	cmd.Flags().StringVar(&o.TSA, "tsa", "", "the `URL` of an RFC 3161 timestamp authority")
	cmd.Flags().DurationVar(&o.Timeout, "timeout", 30*time.Second, "how long to wait for that authority")
	return cmd
}

func loadKey(path string) (*archive.Key, error) {
	file, err := readFile(path)
	if err != nil {
		return nil, err
	}
	secret, err := password("Password of " + path + ": ")
	if err != nil {
		return nil, err
	}
	key, err := archive.LoadKey(file, secret)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return key, nil
}

func keygenCommand() *cobra.Command {
	var name, organisation, out string
	var years uint8
	cmd := &cobra.Command{
		Use: "keygen --name NAME --out FILE.p12", Short: "Make a self-signed key, for a lab without a certificate", Args: arguments(0, 0, "name", "out"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			today, clockErr := now()
			secret, err := password("New password: ")
			if err = errors.Join(err, clockErr); err != nil {
				return err
			}
			if again, err := password("Once more: "); err != nil || again != secret || secret == "" {
				return errors.New("the password is empty, or was not the same twice")
			}
			file, certificate, err := archive.SelfSigned(name, organisation, secret, today.AddDate(0, 0, -1), today.AddDate(int(max(years, 1)), 0, 0))
			if err != nil {
				return err
			}
			public := strings.TrimSuffix(out, filepath.Ext(out)) + ".pem"
			if err := safefile.In(filepath.Dir(out), func(root *os.Root) error {
				return safefile.Create(root, 0o600, safefile.File{Name: filepath.Base(out), Data: file}, safefile.File{Name: filepath.Base(public), Data: certificate})
			}); err != nil {
				return err
			}
			block, _ := pem.Decode(certificate)
			fmt.Fprintf(cmd.OutOrStdout(), selfSignedAdvice, out, public, sha256.Sum256(block.Bytes))
			return nil
		},
	}
	cmd.Flags().StringVar(&name, "name", "", "who signs")
	cmd.Flags().StringVar(&organisation, "organisation", "", "their laboratory")
	cmd.Flags().StringVar(&out, "out", "", "the key `file` to write; the certificate goes beside it, as .pem")
	cmd.Flags().Uint8Var(&years, "years", 5, "how long the certificate is valid")
	return cmd
}

const selfSignedAdvice = `Wrote the key %s, which is secret, and the certificate %s, which is not.
Its SHA-256 is %x

This certificate is self-signed. A signature with it shows that a report is unchanged,
but not who signed: anyone can make a certificate in any name. It proves that only to
those who got the certificate from you, and PDF viewers will call it untrusted. Where
the law or a client asks for a qualified signature, get a certificate from an authority.
`
