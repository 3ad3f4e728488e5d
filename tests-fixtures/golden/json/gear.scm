(define-module (my packages)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages)
  #:use-module (gnu packages demo)
  #:use-module (gnu packages pkg-config)
  #:use-module (guix build-system asdf)
  #:use-module (guix build-system luanti)
  #:use-module (guix download)
  #:use-module (guix gexp)
  #:use-module (guix git-download)
  #:use-module (guix packages))

(define-public cog
  (package
    (name "cog")
    (version "0.1")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://example.org/cog")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "1w0ad21i1sgh7hkyfg4yfy9iwphmqfccj0m5b84vjsjy9wsk06qh"))
       (patches (search-patches "cog-fix.patch"))))
    (build-system luanti-mod-build-system)
    (home-page #f)
    ;; FIXME: Write the texts that upstream does not give.
    (synopsis "")
    (description "")
    (license license:gpl3+)))

(define-public gear
  (package
    (name "gear")
    (version "1.2")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "mirror://gnu/gear/gear-" version ".tar.gz"))
       (sha256
        (base32 "0mdqa9w1p6cmli6976v4wi0sw9r4p5prkj7lzfd1877wk11c9c73"))))
    (properties '((upstream-name . "Gear")
                  (hidden? . #t)))
    (outputs '("out" "doc"))
    (build-system asdf-build-system/sbcl)
    (arguments
     (list
      #:tests? #f
      #:configure-flags
      #~(list "-x")
      #:guile guile-3.0
      #:plan
      #~'(("a" "b/"))))
    (native-inputs (list pkg-config))
    (inputs (list `(,glib "bin") guile-2.2))
    (propagated-inputs (list cog))
    (home-page "https://example.org")
    (synopsis "Façade")
    (description "It has @code{turn}.")
    (license (list license:gpl3+ license:expat license:isc))))
