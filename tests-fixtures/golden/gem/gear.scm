(define-public ruby-gear
  (package
    (name "ruby-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (rubygems-uri "gear" version))
       (sha256
        (base32 "0vv8gn1i3fbpkmcg5y6kz08hq7nlns7pbv3c3rg3vg7iig68blmf"))))
    (build-system ruby-build-system)
    (arguments
     (list
      #:test-target "examples"))
    (native-inputs (list bundler pkg-config ruby-rake-compiler ruby-rspec
                         ruby-webmock))
    (inputs (list libyaml sqlite))
    (propagated-inputs (list ruby-cog))
    (home-page "https://example.org/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Gearbox for ann@@home")
    (description "Gear turns the knobs of machines, one after another.")
    (license (list license:expat license:ruby))))

