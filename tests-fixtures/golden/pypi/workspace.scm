(define-public python-cog
  (package
    (name "python-cog")
    (version "2.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://example.org/ann/machine")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0z6mhmcs24saj9pfn6phy555s5a3q1li810krkijij7s7hkdsfq8"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f ;no tests
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'unpack 'chdir
            (lambda _
              (chdir "py/cog"))))))
    (native-inputs (list python-setuptools))
    (home-page "https://example.org/ann/machine")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis
     "Machine turns knobs, and remembers where each of them stood before")
    (description
     "Machine turns knobs, and remembers where each of them stood before.")
    (license license:expat)))

(define-public python-belt
  (package
    (name "python-belt")
    (version "2.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://example.org/ann/machine")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0z6mhmcs24saj9pfn6phy555s5a3q1li810krkijij7s7hkdsfq8"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f ;no tests
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'unpack 'chdir
            (lambda _
              (chdir "py/belt"))))))
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-cog))
    (home-page "https://example.org/ann/machine")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis
     "Machine turns knobs, and remembers where each of them stood before")
    (description
     "Machine turns knobs, and remembers where each of them stood before.")
    (license license:expat)))

