(define-module (my apps)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system cargo)
  #:use-module (guix download)
  #:use-module (guix packages))

(define rust-libz-sys-1.0.0
  ;; TODO REVIEW: Remove any bundled library.
  (crate-source "libz-sys" "1.0.0"
                "1vmk0ycby7sap3p4dcj9g01m35rpfwpw132r34v6spa9nbzbp3wv"))

(define rust-openssl-sys-1.0.0
  ;; TODO REVIEW: Remove any bundled library.
  (crate-source "openssl-sys" "1.0.0"
                "1acgd3625yjaai2xyy9fhs6xwrkk1dihbnrc0210akp6z5nfids8"))

(define rust-rust-ini-1.0.0
  (crate-source "rust-ini" "1.0.0"
                "03j05zgz8ac1iwc5vpm9g13hsaaqw7p4f113giwsd52f6lzxdzwr"))

(define rust-windows-sys-1.0.0
  ;; TODO REVIEW: Remove any bundled library.
  (crate-source "windows-sys" "1.0.0"
                "0cv6jixpvvlzfa37k7jn2gccgdx226ljfl5500fj05v1ypgb1aa1"))

(define-cargo-inputs lookup-cargo-inputs
  (frob-cli =>
            (list rust-libz-sys-1.0.0 rust-openssl-sys-1.0.0
                  rust-rust-ini-1.0.0 rust-windows-sys-1.0.0)))

(export lookup-cargo-inputs)

(define-public frob-cli
  (package
    (name "frob-cli")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (crate-uri "frob_cli" version))
       (file-name (string-append name "-" version ".tar.gz"))
       (sha256
        (base32 "08fhr1sp9gbp5kd09naq4lbfvv8g92zcj37c4qnjz9w664ypxj2b"))))
    (build-system cargo-build-system)
    (arguments
     (list
      #:install-source? #f))
    (native-inputs (list pkg-config))
    (inputs (cons* openssl zlib
                   (cargo-inputs 'frob-cli
                                 #:module '(my apps))))
    (home-page "https://crates.io/crates/frob_cli")
    (synopsis "Fast knob turner")
    (description "This package provides a fast knob turner.")
    (license (list license:expat license:asl2.0))))
