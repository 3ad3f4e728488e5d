(define-module (m)
  #:use-module (gnu packages compression)
  #:use-module (guix gexp))
(define-public x
  (package
    (source (origin (uri u)
              (modules '((guix build utils) (ice-9 ftw)))
              (snippet
               #~(begin
                   ;; Generated.
                   (delete-file "a")
                   (delete-file "b")))))
    (build-system b)
    (arguments
     (list
      ;; Mine.
      #:import-path "p"  ;kept
      ;; Vet objects.
      ;; Needs the network.
      #:test-flags
      #~(list "-vet=off"
              "-skip"
              "TestB")
      #:phases
      #~(modify-phases %standard-phases
          ;; Writes there.
          (add-after 'unpack 'set-HOME
            (lambda _
              (setenv "HOME" "/tmp"))))))
    ;; For zlib.h.
    (inputs (list bzip2 zlib))))
