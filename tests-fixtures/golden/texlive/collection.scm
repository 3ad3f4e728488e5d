(define-module (my tex)
  #:use-module ((guix licenses) #:prefix license:)
  #:use-module (gnu packages demo)
  #:use-module (guix build-system texlive)
  #:use-module (guix build-system trivial)
  #:use-module (guix gexp)
  #:use-module (guix git-download)
  #:use-module (guix packages)
  #:use-module (guix svn-download))

(define-public texlive-gear-box
  (package
    (name "texlive-gear-box")
    (version "2025.2")
    (source
     (origin
       (method svn-multi-fetch)
       (uri (svn-multi-reference
             (url (texlive-packages-repository version))
             (revision 1)
             (locations (list "doc/man/man1/gear.1" "fonts/gear/"
                              "scripts/gear/"))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "0605np7n9vzbs52d5zij78yljy24wj6fm861fmhnv5zmkxw7j51g"))))
    (properties '((upstream-name . "Gear_box")))
    (outputs '("out" "doc"))
    (build-system texlive-build-system)
    (arguments
     (list
      #:link-scripts
      #~(list "gear.pl")
      #:create-formats
      #~(list "gearfmt")))
    (native-inputs (list texlive-metafont))
    (inputs (list perl))
    (propagated-inputs (list texlive-gear-box-bin))
    (home-page "https://ctan.org/pkg/gearbox")
    (synopsis "Draw gearboxes")
    (description
     "The package provides @code{\\gear@{teeth@}}, which draws a \"gear\" of
any size.")
    (license (list license:lppl1.3c license:silofl1.1))))

(define-public texlive-collection-gears
  (package
    (name "texlive-collection-gears")
    (version "2025.2")
    (source
     #f)
    (build-system trivial-build-system)
    (arguments
     (list
      #:builder
      #~(mkdir #$output)))
    (propagated-inputs (list texlive-gear-box texlive-hyphen-complete))
    (home-page "https://www.tug.org/texlive/")
    (synopsis "Packages for gears")
    (description "This package provides packages for gears.")
    (license (license:fsf-free "https://www.tug.org/texlive/copying.html"))))
