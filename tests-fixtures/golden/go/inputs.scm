(define-module (demo)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system go)
  #:use-module (guix gexp)
  #:use-module (guix git-download)
  #:use-module (guix packages))

(define-public go-github-com-ann-gear
  (package
    (name "go-github-com-ann-gear")
    (version "1.0.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0ggiwhiip99lb7rwgf0jrd8hkcchh26vkicg1crk1a8zvpqbhlxr"))
       (modules '((guix build utils)))
       (snippet
        #~(begin
            ;; Submodules with their own go.mod files are packaged separately.
            (delete-file-recursively "nested")))))
    (build-system go-build-system)
    (arguments
     (list
      #:import-path "github.com/ann/gear"))
    (native-inputs (list go-a-org-command go-a-org-helper go-a-org-test
                         go-github-com-stretchr-testify pkg-config))
    (propagated-inputs (list go-a-org-inner go-a-org-run zlib))
    (home-page "https://github.com/ann/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs")
    (description "This package turns knobs.")
    (license license:expat)))
