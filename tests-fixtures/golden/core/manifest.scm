(use-modules ((guix licenses) #:prefix license:)
             (gnu packages demo)
             (guix build-system pyproject)
             (guix build-system python)
             (guix download)
             (guix packages)
             (guix profiles))

(define-public python-gear
  (package
    (name "python-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "gear" version))
       (sha256
        (base32 "11mv72xqjq85pzg06yf1qa3mvrpcmgj57q5w42pgcl92irzr2vcl"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    (home-page "https://example.org/gear")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))

(packages->manifest (list python python-belt python-gear))
