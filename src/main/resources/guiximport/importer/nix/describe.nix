# Describes one package of a Nixpkgs tree as plain data, or gives null if there is no such attribute.
# It asks for no store path, so nothing is instantiated or built.
{ nixpkgs, attribute }:
with builtins;
let
  root = /. + nixpkgs;
  entry = import root;
  options = {
    config = { allowUnfree = true; allowBroken = true; allowUnsupportedSystem = true; allowInsecurePredicate = _: true; };
    overlays = [ ];
  };
  # Today's Nixpkgs hands its arguments on, and may name none of them itself.
  accepted = if pathExists (root + "/pkgs/top-level/impure.nix") then options else intersectAttrs (functionArgs entry) options;
  packages = if isFunction entry then entry accepted else entry;
  package = foldl' (set: key: if isAttrs set then set.${key} or null else null) packages (fromJSON attribute);

  try = value: let result = tryEval (deepSeq value value); in if result.success then result.value else null;
  plain = value:
    if isList value then map plain value
    else if isString value then unsafeDiscardStringContext value
    else if isBool value || isInt value then value
    else null;
  pick = names: set: listToAttrs (map (name: { inherit name; value = try (plain (set.${name} or null)); }) names);
  flatten = value: if isList value then concatMap flatten value else if value == null then [ ] else [ value ];

  input = value: try (if isAttrs value then pick [ "name" "pname" "outputName" ] value else null);
  inputs = name: map input (flatten (package.${name} or null));
  license = value:
    if !isAttrs value then { shortName = plain value; }
    else if value ? operator then pick [ "operator" ] value // { members = map license (flatten (value.licenses or value.license or null)); }
    else pick [ "spdxId" "shortName" "fullName" "free" ] value;
  source = head (flatten (package.src or package.srcs or null) ++ [ null ]);
  mirrors = root + "/pkgs/build-support/fetchurl/mirrors.nix";
in
if package == null then null
else if !isAttrs package || !(package ? name) then { }
else pick [ "name" "pname" "version" "configureFlags" "cmakeFlags" "mesonFlags" "goPackagePath" ] package // {
  meta = pick [ "homepage" "description" "longDescription" "position" ] (package.meta or { });
  licenses = try (map license (flatten (package.meta.license or null)));
  patches = try (length (flatten (package.patches or null)));
  src = if !isAttrs source then null else pick [
    "url" "urls" "rev" "tag" "outputHash" "outputHashAlgo" "outputHashMode"
    "fetchSubmodules" "leaveDotGit" "sparseCheckout" "postFetch" "postCheckout" "fetchLFS" "gitRepoUrl"
  ] source;
  mirrors = if pathExists mirrors then try (let all = import mirrors; in pick (attrNames all) all) else null;
  nativeBuildInputs = inputs "nativeBuildInputs";
  buildInputs = inputs "buildInputs";
  propagatedBuildInputs = inputs "propagatedBuildInputs" ++ inputs "propagatedNativeBuildInputs";
  # Until 2018, a native build moved every input to the native lists.  The change that ended
  # this brought depsBuildBuild.
  merged = package ? propagatedNativeBuildInputs && !(package ? depsBuildBuild);
}
