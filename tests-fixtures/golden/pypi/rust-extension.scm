(define rust-cog-1.2.3
  (crate-source "cog" "1.2.3"
                "1axbmfmspaxbmfmspaxbmfmspaxbmfmspaxbmfmspaxbmfmspaxb"))

(define-cargo-inputs lookup-cargo-inputs
  (python-gear =>
               (list rust-cog-1.2.3)))

(define-public python-gear
  (package
    (name "python-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "gear" version))
       (sha256
        (base32 "04b5hisfmz0r94k8g5i5bvj75n1xa5h1bi5s98v6v6kgj3glip2s"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:imported-modules (append %cargo-build-system-modules
                                 %pyproject-build-system-modules)
      #:modules '(((guix build cargo-build-system)
                   #:prefix cargo:)
                  (guix build pyproject-build-system)
                  (guix build utils))
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'unpack 'prepare-cargo-build-system
            (lambda* (#:key source inputs system
                      #:allow-other-keys)
              (for-each (lambda (phase)
                          ((assoc-ref cargo:%standard-phases phase)
                           #:source source
                           #:inputs inputs
                           #:system system))
                        '(unpack-rust-crates configure
                                             check-for-pregenerated-files
                                             patch-cargo-checksums)))))))
    (native-inputs (list maturin python-pytest rust
                         `(,rust "cargo")))
    (inputs (cargo-inputs 'python-gear))
    (home-page "https://example.org/gear")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))

