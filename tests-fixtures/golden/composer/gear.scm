(define-public php-bob-cog
  (package
    (name "php-bob-cog")
    (version "1.3.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/bob/cog")
             (commit version)))
       (file-name (git-file-name name version))
       (sha256
        (base32 "11xlhjipwvj8l7q6bj0jx8gkh3v2qjxpc03yaxj5q1f6kwp80nsa"))))
    (build-system composer-build-system)
    (arguments
     (list
      #:tests? #f ;no phpunit.xml.dist
      #:phases
      #~(modify-phases %standard-phases
          ;; The build system expects an autoload section.
          (add-after 'unpack 'add-autoload
            (lambda _
              (substitute* "composer.json"
                (("^\\{")
                 "{\"autoload\": {\"files\": []},")))))))
    (home-page "https://github.com/bob/cog")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Cogs for gears")
    (description "Cogs for gears.")
    (license license:expat)))

(define-public php-ann-b-gear
  (package
    (name "php-ann-b-gear")
    (version "1.0.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann-b/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "00mixh52vwgqlbqf0gwrwhpvjp3pk07ivbmbhcy549z8r7cmicl6"))))
    (properties '((upstream-name . "ann-b/gear")))
    (build-system composer-build-system)
    (arguments
     (list
      #:tests? #f ;needs PHPUnit
      #:phases
      #~(modify-phases %standard-phases
          ;; Users choose the package that provides this.
          (add-after 'unpack 'ignore-virtual-packages
            (lambda _
              (substitute* "composer.json"
                (("psr/log-implementation")
                 "psr-log-implementation")))))))
    ;; It also needs PHP's ext-redis.
    (inputs (list php-bob-cog))
    (home-page "https://github.com/ann-b/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Box of gears")
    (description "This package provides a box of gears.")
    (license license:expat)))

