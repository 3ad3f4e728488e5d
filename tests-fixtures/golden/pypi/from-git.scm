(define-public python-gear
  (package
    (name "python-gear")
    (version "1.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "087aj63zr18v8i3y6rbv864xx1aqx5q5xaviyp0vrixakg9414ja"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-cog))
    (home-page "https://github.com/ann/gear")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))

