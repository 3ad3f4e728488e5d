(define-module (my packages)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system pyproject)
  #:use-module (guix build-system python)
  #:use-module (guix download)
  #:use-module (guix packages))

(define-public python-cog
  (package
    (name "python-cog")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "cog" version))
       (sha256
        (base32 "0ag4y2wpmzhjyaszzscgly44gkd8r9iakk0njw66xzgvs93bz40j"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    ;; python-gear is left out to break a dependency cycle.
    (home-page "https://example.org/cog")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))

(define-public python-probe
  (package
    (name "python-probe")
    (version "0.3")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "probe" version))
       (sha256
        (base32 "11js2004y5zw77v2sniv2w8793frgwa5v1c57d9vvpf33iqkvw47"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-cog))
    (home-page "https://example.org/probe")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))

(define-public python-gear
  (package
    (name "python-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "gear" version))
       (sha256
        (base32 "1vbz4h90rxf0qqq3wmp85v15hgyx4plsyhik46gvp3jmcwkix6v0"))))
    (build-system pyproject-build-system)
    (native-inputs (list python-probe python-pytest python-setuptools))
    (propagated-inputs (list python-belt python-cog python-ghost))
    (home-page "https://example.org/gear")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license license:expat)))
