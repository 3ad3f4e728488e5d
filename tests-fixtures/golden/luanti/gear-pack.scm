(define-public luanti-parts
  (package
    (name "luanti-parts")
    (version "1.2")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/bob/parts")
             (commit "36124dd05e369ac3c21e4204edf522fdb211c64f")))
       (file-name (git-file-name name version))
       (sha256
        (base32 "18s6ll7agaqblc8yfxrdyn1s6hpwfhvsh8dplzr7vyndccm66wjc"))))
    (properties '((upstream-name . "bob/parts")))
    (build-system luanti-mod-build-system)
    (home-page "https://github.com/bob/parts")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Box of gears")
    (description "This package provides a box of gears.")
    (license license:expat)))

(define-public luanti-gear-pack
  (package
    (name "luanti-gear-pack")
    (version "2024-05-01")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/gear_pack")
             (commit "cd0695f2c29fef63f1ac024fe749dd1446b61bb7")))
       (file-name (git-file-name name version))
       (sha256
        (base32 "10ck6gwg8ccdny5j36ncakdvzwmfm8ni6cz20r7d28czrkd4b6nk"))))
    (properties '((upstream-name . "ann/gear_pack")))
    (build-system luanti-mod-build-system)
    (arguments
     (list
      #:phases
      #~(modify-phases %standard-phases
          ;; The build system reads the name from mod.conf.
          (add-after 'unpack 'name-mods
            (lambda _
              (let ((port (open-file "gear/mod.conf" "a")))
                (format port "~%name = ~a~%" "gear")
                (close-port port)))))))
    (propagated-inputs (list luanti-parts))
    (home-page "https://forum.luanti.org/viewtopic.php?t=42")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Box of gears")
    (description "This package provides a box of gears.")
    (license (list license:expat license:cc0))))

