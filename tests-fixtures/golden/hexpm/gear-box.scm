(define-public erlang-cog
  (package
    (name "erlang-cog")
    (version "2.4.0")
    (source
     (origin
       (method url-fetch)
       (uri (hexpm-uri "cog_erl" version))
       (sha256
        (base32 "0gxxx3gh0g2apyp6zp6jmqfhl4r610d33c8w4hi8hhw0qfnlrgi9"))))
    (build-system rebar-build-system)
    (arguments
     (list
      #:test-target "ct"
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'unpack 'set-HOME
            (lambda _
              (setenv "HOME" "/tmp")))
          (add-before 'build 'set-CC
            (lambda _
              (setenv "CC"
                      #$(cc-for-target)))))))
    (native-inputs (list erlang-meck erlang-pc))
    (inputs (list libyaml))
    (home-page "https://hex.pm/packages/cog_erl")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis "Turn knobs")
    (description "Turn knobs.")
    (license license:expat)))

(define-public elixir-gear-box
  (package
    (name "elixir-gear-box")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (hexpm-uri "gear_box" version))
       (sha256
        (base32 "0zng6cg60wkam4czh3dsz3zb9h08b69782cfpa13hijmqp0g1wi6"))))
    (build-system mix-build-system)
    (arguments
     (list
      #:phases
      #~(modify-phases %standard-phases
          (add-after 'unpack 'add-prod-config
            (lambda _
              (call-with-output-file "config/prod.exs"
                                     (lambda (port)
                                       (display "import Config" port))))))))
    (native-inputs (list elixir-mox))
    ;; It can also use poison, which Guix lacks.
    (propagated-inputs (list elixir-jason erlang-cog))
    (home-page "https://gear_box.hexdocs.pm/")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis "Turn knobs")
    (description "Turn knobs.")
    (license license:expat)))

