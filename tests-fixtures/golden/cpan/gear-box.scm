(define-public perl-gear-box
  (package
    (name "perl-gear-box")
    (version "1.2.3")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "mirror://cpan/authors/id/A/AN/ANN/Gear-Box-v"
                           version ".tar.gz"))
       (sha256
        (base32 "07lmgxa5bb7c85rxbnf6xvi1mwgdvsx48zgly23a57la0mh9dara"))))
    (build-system perl-build-system)
    (native-inputs (list perl-module-build perl-test-simple))
    (inputs (list zlib))
    (propagated-inputs (list perl-cgi perl-libwww perl-nice perl-text-csv-xs))
    (home-page "https://metacpan.org/release/Gear-Box")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs")
    (description
     "This module drives a gearbox through @code{$box->turn}, quietly.")
    (license license:perl-license)))

