(define-public go-github-com-ann-frob-sub-v2
  (package
    (name "go-github-com-ann-frob-sub-v2")
    (version "2.0.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/frob")
             (commit (go-version->git-ref version
                                          #:subdir "sub"))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0df86g12iky27fyc0w323g8zwbfhmx5ip6iwdjcibqyp46xi3a3y"))))
    (build-system go-build-system)
    (arguments
     (list
      #:import-path "github.com/ann/frob/sub/v2"
      #:phases
      #~(modify-phases %standard-phases
          (replace 'unpack
            (lambda* (#:key source import-path
                      #:allow-other-keys)
              (copy-recursively (string-append source "/sub")
                                (string-append "src/" import-path)))))))
    (home-page "https://github.com/ann/frob")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs")
    (description "This package turns knobs.")
    (license license:expat)))

