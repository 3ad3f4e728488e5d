(define-public gear
  (package
    (name "gear")
    (version "1.2")
    ;; Nixpkgs also applies a patch.
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/acme/gear")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "1w0ad21i1sgh7hkyfg4yfy9iwphmqfccj0m5b84vjsjy9wsk06qh"))))
    (build-system cmake-build-system)
    (arguments
     (list
      #:configure-flags
      #~(list "-DFAST=ON")))
    (native-inputs (list pkg-config))
    ;; rare is needed too, but is not in Guix.
    (inputs (list libx11 zlib))
    (propagated-inputs (list python-six))
    (home-page "https://example.org/gear")
    (synopsis "Turn @code{knobs} of any size")
    (description "Gear turns @code{knobs} of any size.")
    (license (list license:expat license:lgpl2.1+))))

