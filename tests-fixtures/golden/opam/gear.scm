(define-public ocaml-big-gear
  (package
    (name "ocaml-big-gear")
    (version "1.2")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/acme/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0qwn7lbnpf8vb3cydgabsziv0jbspk72piwgln5k0a2nf2bsah91"))))
    (properties '((upstream-name . "big_gear")))
    (build-system dune-build-system)
    (arguments
     (list
      #:package "big_gear"))
    (native-inputs (list ocaml-alcotest ocaml-cppo pkg-config))
    ;; Upstream also needs conf-rare.
    (inputs (list gmp sqlite))
    ;; It can also use lwt.
    (propagated-inputs (list ocaml-belt ocaml-core))
    (home-page "https://example.org/gear")
    (synopsis "Turn @code{knobs} of any size")
    (description "This package provides a knob turner.")
    (license license:lgpl2.1)))

