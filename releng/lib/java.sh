# Sets root to the repository, state to the folder for what the scripts keep, and JAVA_HOME to a JDK 21 or later.
root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd -P)
state=$root/.build
. "$root/features/org.patchbench.platform/launchers/unix/lib/find-java.sh"
find_java javac || { java_advice javac >&2 && exit 1; }
