# Starts Java on $jar.  Both launchers end by reading this file.
# A class-data archive, which halves the start-up time, is kept in the directory $archives.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
    echo "guix-import: error: Java 17 or later is needed; put it on the PATH or set JAVA_HOME" >&2
    exit 1
fi

# Java reads arguments and file names in the locale's encoding, and ours is always UTF-8.
export LC_ALL=C.UTF-8

exec "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xshare:auto \
    ${GUIX_IMPORT_JAVA_OPTIONS:-} -jar "$jar" "$@"
