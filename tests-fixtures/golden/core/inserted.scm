;;; My packages.
(define-module (mine)
  #:use-module ((guix licenses) #:prefix l:)
  #:use-module (gnu packages demo)
  #:use-module (gnu packages zile) ;for the editor
  #:use-module (guix build-system pyproject)
  #:use-module (guix build-system python)
  #:use-module (guix download)
  #:use-module (guix packages)
  #:export (helper))

(define-public python-axle
  (package
    (name "python-axle")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "axle" version))
       (sha256
        (base32 "0xjv81i2w1zhv93bv3327awh47c56930aycnx856vn8hfw1j97x3"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-belt))
    (home-page "https://example.org/axle")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license l:expat)))

(define-public python-belt   (package (name "python-belt") (version "1.0")))  ;oddly laid out

(define-public python-gear
  (package
    (name "python-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "gear" version))
       (sha256
        (base32 "1bi0pi3n4k3b11gslazxwbf84h81vbna611m0vm7w09966qm0v0l"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-belt))
    (home-page "https://example.org/gear")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license l:expat)))

;; About the pin.
;; More about it.
(define-public python-pin
  (package (name "python-pin")))

(define-public python-wheelie
  (package
    (name "python-wheelie")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "wheelie" version))
       (sha256
        (base32 "1m70iv60hvy6a14gg0zar0lgy29qb2k07ax0b4wrv0p781l0vh4y"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:tests? #f)) ;no tests in the archive
    (native-inputs (list python-setuptools))
    (propagated-inputs (list python-belt))
    (home-page "https://example.org/wheelie")
    (synopsis "Turn the knobs of a machine")
    (description "This package lets you turn the knobs of a machine.")
    (license l:expat)))
