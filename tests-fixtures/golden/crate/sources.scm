(define rust-belt-2.0.0-cargo-example-org
  (origin
    (method url-fetch)
    (uri "https://cargo.example.org/be/lt/belt-2.0.0.crate")
    (file-name "rust-belt-2.0.0.tar.gz")
    (sha256 (base32 "0rkr7q1p936m219zzsn05r9332kd1vf8ki78wp6b8svw65fh8ksz"))))

(define rust-dial-0.3.1.c12bb31
  (origin
    (method git-fetch)
    (uri (git-reference
          (url "https://example.org/dial")
          (commit "c12bb31c2fad79a86344de00bc042880f3d1e868")))
    (file-name (git-file-name "rust-dial" "0.3.1.c12bb31"))
    (sha256 (base32 "0czsm2fkqf302zy801bhv66b1yrjg697ws6q4l9acdc16qq5bzl5"))))

(define rust-dial-macros-0.3.1.c12bb31
  ;; TODO REVIEW: Replace with a package of this workspace.
  (origin
    (method git-fetch)
    (uri (git-reference
          (url "https://example.org/dial")
          (commit "c12bb31c2fad79a86344de00bc042880f3d1e868")))
    (file-name (git-file-name "rust-dial-macros" "0.3.1.c12bb31"))
    (sha256 (base32 "0czsm2fkqf302zy801bhv66b1yrjg697ws6q4l9acdc16qq5bzl5"))))

(define rust-knob-sys-1.0.0+c.2
  ;; TODO REVIEW: Remove any bundled library.
  (crate-source "Knob_sys" "1.0.0+c.2"
                "0nn7qqhdw21cvmfrjksvbzaprvgc80q1024yijg83wa4dgqnsi27"))

(define-cargo-inputs lookup-cargo-inputs
  (frob-cli =>
            (list rust-belt-2.0.0-cargo-example-org rust-dial-0.3.1.c12bb31
                  rust-dial-macros-0.3.1.c12bb31 rust-knob-sys-1.0.0+c.2)))

