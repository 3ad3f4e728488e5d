(define-module (demo)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system go)
  #:use-module (guix gexp)
  #:use-module (guix git-download)
  #:use-module (guix packages))

(define-public gear
  (package
    (name "gear")
    (version "2.0.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "1m23x1gdsn1g6g90bl0br70ni3x3k1cxjg3xkk6j2q9x88dwp5sn"))))
    (build-system go-build-system)
    (arguments
     (list
      #:install-source? #f
      #:import-path "github.com/ann/gear/v2"
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'install 'rename-program
            (lambda _
              (rename-file (string-append #$output "/bin/v2")
                           (string-append #$output "/bin/gear")))))))
    (inputs (list go-a-org-knob))
    (home-page "https://github.com/ann/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs")
    (description "This package turns knobs.")
    (license license:expat)))
