# Starts Java on $jar.  Both launchers end by reading this file.
# A class-data archive, which halves the start-up time, is kept in the directory $archives.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
    echo "guix-import: error: Java 17 or later is needed; put it on the PATH or set JAVA_HOME" >&2
    exit 1
fi

# Java reads arguments and file names in the locale's encoding, and ours is always UTF-8.
export LC_ALL=C.UTF-8

# By default Java and the C library reserve gigabytes of addresses, which fails under "ulimit -v".
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-4}"
options="-XX:+UseSerialGC -XX:-UsePerfData -Xms64m -Xmn24m -Xlog:disable
    -XX:CompressedClassSpaceSize=96m -XX:ReservedCodeCacheSize=64m -Dsun.reflect.inflationThreshold=1000"

# At the address that it was made for, the archive is mapped as it is.  Moving it rewrites every page.
options="$options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"

# The jar's manifest opens this too, but "java -jar" does so with code that the archive cannot hold.
options="$options --add-opens=java.base/java.io=ALL-UNNAMED"

# Only Java's full compiler uses the processor's AES and SHA instructions, but on other code it costs
# more than a run gains.  So profiling is off and its thresholds are out of reach, except for the
# methods that call those instructions.  A Java that lacks one of these options does without.
compilers="-XX:+IgnoreUnrecognizedVMOptions -XX:-C1ProfileCalls
    -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls
    -XX:TypeProfileLevel=0 -XX:Tier3InvokeNotifyFreqLog=16 -XX:Tier3BackedgeNotifyFreqLog=20
    -XX:Tier4InvocationThreshold=50000000 -XX:Tier4MinInvocationThreshold=6000000
    -XX:Tier4CompileThreshold=150000000 -XX:Tier4BackEdgeThreshold=400000000 -XX:CompileCommand=quiet"
for method in sun.security.provider.DigestBase::implCompressMultiBlock \
    sun.security.provider.SHA2::implCompress sun.security.provider.SHA::implCompress \
    com.sun.crypto.provider.GHASH::update com.sun.crypto.provider.CounterMode::crypt \
    com.sun.crypto.provider.GaloisCounterMode::implGCMCrypt; do
    compilers="$compilers -XX:CompileCommand=CompileThresholdScaling,$method,0.000001"
done

# An archive only fits the very Java and jar that it was made from.
archive=$(stat -L -c '%n %i %s %Y' -- "$java" "$jar" 2>/dev/null | cksum)
archive=$archives/${archive%% *}.jsa

make_archive() {
    draft=$archive.$$
    find "$archives" -name '*.jsa*' -mtime +30 -exec rm -f {} +
    $politely "$java" $options -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft.classes" -cp "$jar" \
        guiximport.cli.install.Rehearsal &&
        $politely "$java" $options -Xshare:dump -XX:SharedClassListFile="$draft.classes" \
            -XX:SharedArchiveFile="$draft" -cp "$jar" &&
        mv -f "$draft" "$archive"
    rm -f "$draft" "$draft.classes"
}

# An empty file stands for an archive that is being made or could not be, so there is one try a day.
if [ ! -e "$archive" ] || { [ ! -s "$archive" ] && [ -n "$(find "$archive" -mtime +0)" ]; }; then
    (
        mkdir -p "$archives" && : >"$archive" || exit
        politely=
        if [ -n "${wait_for_archive:-}" ]; then
            make_archive
        else
            if command -v nice; then politely="nice -n 19"; fi
            trap '' HUP
            make_archive 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &
        fi
    ) </dev/null >/dev/null 2>&1 || true
fi

set -- -cp "$jar" guiximport.cli.Main "$@"
if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
# Java prints its own failures on standard output, where they would end up in a package file.
exec "$java" $options $compilers -Xshare:auto -Dguiximport.output=9 ${GUIX_IMPORT_JAVA_OPTIONS:-} "$@" 9>&1 1>&2
