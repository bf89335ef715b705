# Sourced by the scripts that build, test and measure.

# Installs those of the named Debian packages that are missing.
need_packages() {
  local missing=() package as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. Make sure that the like of these is installed: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  update_package_lists
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

update_package_lists() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
}

# The product, its tests and their libraries, as the last build left them.
test_class_path() {
  echo "app/target/test-classes:app/target/lumaline.jar:$(<app/target/classpath)"
}

need_build_tools() {
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null || need_packages default-jdk
  command -v mvn >/dev/null || need_packages maven
}

need_test_tools() {
  need_build_tools
  need_packages xvfb socat libgl1 libglx-mesa0 libgl1-mesa-dri libxrandr2 libxcursor1 libxi6 libxtst6 libxxf86vm1 \
    x11-xserver-utils fontconfig fonts-dejavu-core postgresql libegl1 libegl-mesa0 libgles2 libxcb-randr0 \
    gcc libc6-dev libdrm-dev
  need_pgbouncer
}

# The tests start their own, so the service that comes with the package is switched off. One that was there is left alone.
need_pgbouncer() {
  local as_root=()
  [[ -x /usr/sbin/pgbouncer ]] && return 0
  need_packages pgbouncer
  [[ -x /etc/init.d/pgbouncer ]] || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" invoke-rc.d pgbouncer stop >&2 || true
  "${as_root[@]}" update-rc.d pgbouncer disable >&2
}
