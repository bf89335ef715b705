# Sourced by run. Debian's kernel is unpacked for the guest, and never installed.

KERNEL_SERIES=6.12

# The package that another depends on, by the start of its name.
dependency() {
  apt-cache depends "$1" 2>/dev/null | sed -n "s/.*Depends: \($2.*\)/\1/p" | sed -n 1p
}

# Prints a folder with the kernel that the archive has now, its modules and its headers. It is kept for the next time.
unpacked_kernel() (
  set -e
  image=$(dependency "linux-image-$KERNEL_SERIES-amd64" linux-image-) || true
  cache=${XDG_CACHE_HOME:-$HOME/.cache}/lumaline
  if [[ -z $image || ! -d $cache/$image ]]; then
    update_package_lists
    image=$(dependency "linux-image-$KERNEL_SERIES-amd64" linux-image-) || true
    [[ -n $image ]] || { echo "The archive has no linux-image-$KERNEL_SERIES-amd64. The guest needs Debian 12 with its security updates." >&2; exit 1; }
  fi
  if [[ ! -d $cache/$image ]]; then
    headers=${image/image/headers}
    rm -rf "$cache"/linux-image-*
    mkdir -p "$cache/$image.part"
    cd "$cache/$image.part"
    apt-get download -qq -o "APT::Sandbox::User=$(id -un)" "$image" "$headers" \
      "$(dependency "$headers" linux-headers-)" "$(dependency "$headers" linux-kbuild-)" >&2
    for package in *.deb; do dpkg-deb --extract "$package" .; done
    # Without vmlinux, the build makes no type information, which would need further tools.
    rm -f ./*.deb usr/src/*/vmlinux
    mv boot/vmlinuz-* vmlinuz
    sed -i "s#/usr/src/#$cache/$image/usr/src/#" usr/src/*-amd64/Makefile
    mv "$cache/$image.part" "$cache/$image"
  fi
  echo "$cache/$image"
)

# Builds the test card, and puts it in a folder with the kernel's modules that the guest needs, listed in loading order.
gather_modules() {
  local kernel=$1 folder=$2 module
  mkdir -p "$kernel/testcard"
  for module in .ci/guest/testcard/*; do
    cmp -s "$module" "$kernel/testcard/${module##*/}" || cp "$module" "$kernel/testcard"
  done
  make --silent -C "$kernel"/usr/src/*-amd64 "M=$kernel/testcard" KCFLAGS=-Werror modules >&2
  for module in 9pnet_virtio 9p testcard bochs; do
    add_module "$kernel" "$folder" "$module"
  done
}

add_module() {
  local kernel=$1 folder=$2 module=$3 needed
  [[ ! -e $folder/$module.ko ]] || return 0
  xz --decompress --stdout --force "$(find "$kernel"/{lib,testcard} -name "${module//[-_]/[-_]}.ko*" -print -quit)" >"$folder/$module.ko"
  for needed in $(tr '\0' '\n' <"$folder/$module.ko" | LC_ALL=C sed -n 's/^depends=//p' | tr , ' '); do
    add_module "$kernel" "$folder" "$needed"
  done
  echo "$module" >>"$folder/order"
}
