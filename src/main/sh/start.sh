# Starts Java on $jar.  Both launchers end by reading this file.
# A class-data archive, which halves the start-up time, is kept in the directory $archives.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
    echo "guix-import: error: Java 17 or later is needed; put it on the PATH or set JAVA_HOME" >&2
    exit 1
fi

# Java reads arguments and file names in the locale's encoding, and ours is always UTF-8.
export LC_ALL=C.UTF-8

options="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms24m -Xmn12m -Xlog:disable
    -Dsun.reflect.inflationThreshold=1000"

# An archive only fits the very Java and jar that it was made from.
archive=$(stat -L -c '%n %i %s %Y' -- "$java" "$jar" 2>/dev/null | cksum)
archive=$archives/${archive%% *}.jsa

# Failing leaves an empty file, so that the time is lost at most once a day.
make_archive() {
    draft=$archive.$$
    mkdir -p "$archives" && : >"$archive" || return
    find "$archives" -name '*.jsa*' -mtime +30 -exec rm -f {} +
    "$java" $options -XX:DumpLoadedClassList="$draft.classes" -cp "$jar" \
        guiximport.cli.install.Rehearsal &&
        "$java" $options -Xshare:dump -XX:SharedClassListFile="$draft.classes" \
            -XX:SharedArchiveFile="$draft" -cp "$jar" &&
        mv -f "$draft" "$archive"
    rm -f "$draft" "$draft.classes"
}

if [ ! -e "$archive" ] || { [ ! -s "$archive" ] && [ -n "$(find "$archive" -mtime +0)" ]; }; then
    (make_archive) </dev/null >/dev/null 2>&1 || true
fi

set -- -jar "$jar" "$@"
if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
exec "$java" $options -Xshare:auto ${GUIX_IMPORT_JAVA_OPTIONS:-} "$@"
