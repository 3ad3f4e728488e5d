(define-public gear
  (package
    (name "gear")
    (version "1.10")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "mirror://gnu/tools/gear-" version "/gear-" version
                           ".tgz"))
       (sha256
        (base32 "0hm8pinbsgps2578m36kh9y0p8dhv1mhh5ks4psnxfa7n46q2qwq"))))
    (build-system gnu-build-system)
    (native-inputs (list pkg-config texinfo))
    ;; The configure script can also use gmp.
    (inputs (list zlib))
    (home-page "https://www.gnu.org/software/gear/")
    (synopsis "A knob turner")
    (description "GNU Gear turns camelCase knobs.  It has @code{turn}.")
    (license license:gpl3+)))

