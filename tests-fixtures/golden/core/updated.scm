(define-module (mine)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (guix packages)
  #:use-module (gnu packages demo))

;; Written by hand.
(define-public python-gear
  (package
    (name "python-gear")
    (version "2.0")                     ;keep in step with the firmware
    (source (origin
              (method url-fetch)
              (uri (pypi-uri "gear" version))
              (sha256 (base32 "0ah850k3jfgfr2c475p08b89h81rw6pk6wmz8yyxzsxy5skjx8l1"))
              (patches (list (local-file "gear.patch")))))
    (build-system pyproject-build-system)
    (arguments (list #:phases #~(modify-phases %standard-phases (delete 'sanity-check))))
    (propagated-inputs
     (list ;; The cog is patched.
           python-cog
           python-pin
           python-extra))                ;upstream forgot it
    (home-page "https://example.org/gear")
    (synopsis "My own words")
    (description "My own words.")
    (license license:expat)))
