(define-public emacs-gear
  (let ((commit "c8431c988cae8fbd5fdf9802eb5e31674be647dc")
        (revision "0"))
    (package
      (name "emacs-gear")
      (version (git-version "1.4" revision commit))
      (source
       (origin
         (method git-fetch)
         (uri (git-reference
               (url "https://codeberg.org/ann/gear")
               (commit commit)))
         (file-name (git-file-name name version))
         (sha256
          (base32 "09h6prmlp76h37fxgl1bjp73lkhw8as6ya12fhgdjbs0h48h0bb1"))))
      (build-system emacs-build-system)
      (arguments
       (list
        #:lisp-directory "lisp"
        #:include
        #~(cons "^data/" %default-include)
        #:exclude
        #~(cons "^gear-old\\.el$" %default-exclude)
        #:test-command
        #~(list "emacs"
                "--batch"
                "-l"
                "gear.el"
                "-l"
                "../test/gear-test.el"
                "-f"
                "ert-run-tests-batch-and-exit")))
      (propagated-inputs (list emacs-cog))
      (home-page "https://codeberg.org/ann/gear")
      (synopsis "Turns the knobs of any buffer with @code{gear-turn}")
      (description
       "Gear turns the knobs of any buffer with @code{gear-turn}, and
remembers where each of them stood before.")
      (license license:gpl2+))))

