(define-module (demo)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system node)
  #:use-module (guix download)
  #:use-module (guix gexp)
  #:use-module (guix git-download)
  #:use-module (guix packages))

(define-public node-dial
  (package
    (name "node-dial")
    (version "2.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://npm.example.org/dial/-/dial-" version
                           ".tgz"))
       (sha256
        (base32 "1z9mr1s8cq6cmdn7382cv0cfnb5gd9fl1vbil0szriwff55dfb7n"))))
    (build-system node-build-system)
    (arguments
     (list
      #:tests? #f
      #:phases
      #~(modify-phases %standard-phases
          (delete 'build)
          (add-after 'patch-dependencies 'delete-dev-dependencies
            (lambda _
              (modify-json (delete-dev-dependencies)))))))
    (home-page "https://npm.example.org/dial")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Knob turner")
    (description "Knob turner.")
    (license license:expat)))

(define-public node-dial-old
  (package
    (name "node-dial-old")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://npm.example.org/dial/-/dial-" version
                           ".tgz"))
       (sha256
        (base32 "0hxyiagbx54jq8gkhmsa2sclpc4avpg5qara6kfzqv6zx805llsg"))))
    (properties '((upstream-name . "dial-old@npm:dial")))
    (build-system node-build-system)
    (arguments
     (list
      #:tests? #f
      #:phases
      #~(modify-phases %standard-phases
          (delete 'build)
          (add-before 'patch-dependencies 'adjust-package-json
            (lambda _
              (modify-json (replace-fields '(("name" . "dial-old"))))))
          (add-after 'patch-dependencies 'delete-dev-dependencies
            (lambda _
              (modify-json (delete-dev-dependencies)))))))
    (home-page "https://npm.example.org/dial")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Knob turner")
    (description "Knob turner.")
    (license license:expat)))

(define-public node-fork
  (let ((commit "5c7396ae367949caa1d38708c0965a9b1d0c6d43")
        (revision "0"))
    (package
      (name "node-fork")
      (version (git-version "2.0.0" revision commit))
      (source
       (origin
         (method git-fetch)
         (uri (git-reference
               (url "https://github.com/ann/fork")
               (commit commit)))
         (file-name (git-file-name name version))
         (sha256
          (base32 "1c8qk27xyp596v1rnr6y468pp6wnn8n3z6hr4j6si79kv3z4079s"))))
      (build-system node-build-system)
      (arguments
       (list
        #:tests? #f
        #:phases
        #~(modify-phases %standard-phases
            (delete 'build)
            (add-after 'patch-dependencies 'delete-dev-dependencies
              (lambda _
                (modify-json (delete-dev-dependencies)))))))
      (home-page "https://github.com/ann/fork")
      ;; FIXME: Check these texts, as upstream's summary does not say what the
      ;; package is for.
      (synopsis "Knob turner")
      (description "Knob turner.")
      (license license:expat))))

(define-public node-frob-linux
  (package
    (name "node-frob-linux")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://npm.example.org/frob-linux/-/frob-linux-"
                           version ".tgz"))
       (sha256
        (base32 "0h3fzphqyiscam26j5i4np1lp3g443l7538dpxyb8qzkygxs31vz"))))
    (build-system node-build-system)
    (arguments
     (list
      #:tests? #f
      #:phases
      #~(modify-phases %standard-phases
          (delete 'build)
          (add-after 'patch-dependencies 'delete-dev-dependencies
            (lambda _
              (modify-json (delete-dev-dependencies)))))))
    (home-page "https://npm.example.org/frob-linux")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Knob turner")
    (description "Knob turner.")
    (license license:expat)))

(define-public node-ann-frob
  (package
    (name "node-ann-frob")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://npm.example.org/@ann/frob/-/frob-" version
                           ".tgz"))
       (sha256
        (base32 "177985v39rvlr2sfr87i3l2b8q5jhqbpphmhxbqwq8spip5was5s"))))
    (properties '((upstream-name . "@ann/frob")))
    (build-system node-build-system)
    (arguments
     (list
      #:tests? #f
      #:phases
      #~(modify-phases %standard-phases
          (delete 'build)
          (add-before 'patch-dependencies 'adjust-package-json
            (lambda _
              (modify-json (lambda (json)
                             (assoc-set! json "dependencies"
                                         (append (assoc-ref json
                                                  "optionalDependencies")
                                                 (or (assoc-ref json
                                                      "dependencies")
                                                     '()))))
                           (delete-fields '("optionalDependencies"))
                           (delete-fields '("scripts.prepare")))))
          (add-after 'patch-dependencies 'delete-dev-dependencies
            (lambda _
              (modify-json (delete-dev-dependencies)
                           (delete-dependencies '("frob-windows" "ghost"
                                                  "host" "maybe"))))))))
    ;; package.json takes fork from https://github.com/ann/fork.
    (inputs (list node-dial node-dial-old node-fork node-frob-linux node-peer))
    (home-page "https://example.org/ann/frob")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Knob turner")
    (description "Knob turner.")
    (license license:expat)))
