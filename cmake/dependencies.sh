# shellcheck shell=bash
# Installs missing tools and fetches pinned sources into build/deps. Sourced by build.sh.

DEPS=${PIXELSTEP_DEPS:-$PWD/build/deps}
SDL_VERSION=2.32.4
IMGUI_VERSION=1.90.1
GLM_VERSION=0.9.9.8
TINYOBJLOADER_TAG=v2.0.0rc10

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

on_debian() { grep -qsx 'ID=debian' /etc/os-release; }

# Debian's emcc looks for its own Node packages there in an optimised link.
! on_debian || export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs

# A need is a command, a file or, as "deb", the package itself.
is_present() {
  case $1 in
    deb) ! on_debian || dpkg-query -W -f '${Status}' "$2" 2>/dev/null | grep -q 'ok installed' ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# require NEED:PACKAGE...  Installs the packages on Debian; elsewhere, names what is missing.
require() {
  local pair needs=() packages=() sudo=()
  for pair in "$@"; do
    if ! is_present "${pair%%:*}" "${pair#*:}"; then
      needs+=("${pair%%:*}")
      packages+=("${pair#*:}")
    fi
  done
  [ ${#packages[@]} -gt 0 ] || return 0
  on_debian || fail "not on PATH: ${needs[*]}. Install them (emcc comes with the emsdk) and try again."
  echo "Installing Debian packages: ${packages[*]}"
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq || echo "Some package lists could not be updated; trying anyway."
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
}

require_native_tools() {
  require clang++:clang deb:libclang-rt-dev deb:libgtest-dev deb:libgmp-dev deb:libosmesa6-dev \
    deb:libglu1-mesa-dev
}

# unpack ARCHIVE NAME  The folder appears whole or not at all, so an interrupted run can be repeated.
unpack() {
  rm -rf "$DEPS/$2.part"
  mkdir -p "$DEPS/$2.part"
  tar -xf "$1" -C "$DEPS/$2.part" --strip-components=1
  mv "$DEPS/$2.part" "$DEPS/$2"
}

# Takes Debian 13's source packages from the machine's own mirror, through private apt state.
fetch_from_debian() {
  local apt=$DEPS/apt mirror
  # shellcheck disable=SC2016 # apt expands the field, not the shell
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' |
    grep -E '/debian/?$|debian\.list/?$' | head -n 1) || true
  [ -n "$mirror" ] || fail "apt is not set up with a Debian mirror."
  mkdir -p "$apt/lists/partial" "$apt/cache/archives/partial" "$apt/none"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" \
    >"$apt/sources.list"
  local options=(-qq -o "Dir::Etc::sourcelist=$apt/sources.list" -o "Dir::Etc::sourceparts=$apt/none"
    -o "Dir::State::lists=$apt/lists" -o "Dir::Cache=$apt/cache" -o "APT::Sandbox::User=$(id -un)")
  (
    cd "$apt" || exit
    apt-get "${options[@]}" update
    apt-get "${options[@]}" source --download-only \
      "libsdl2=$SDL_VERSION+dfsg-1" "imgui=$IMGUI_VERSION+ds-1"
    sha256sum --quiet --check <<SUMS
d364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277  libsdl2_$SDL_VERSION+dfsg.orig.tar.gz
ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c  imgui_$IMGUI_VERSION+ds.orig.tar.xz
SUMS
  )
  unpack "$apt"/libsdl2_*.orig.tar.gz sdl
  unpack "$apt"/imgui_*.orig.tar.xz imgui
  rm -rf "$apt"
  # Only GLM's own folder is exposed: all of /usr/include would shadow Emscripten's libc.
  mkdir -p "$DEPS/glm"
  ln -sfn /usr/include/glm "$DEPS/glm/glm"
  cp /usr/share/doc/libglm-dev/copyright "$DEPS/glm/copying.txt" 2>/dev/null ||
    echo "GLM, by G-Truc Creation, is used under the MIT licence." >"$DEPS/glm/copying.txt"
}

# fetch_release OWNER/REPOSITORY TAG NAME
fetch_release() {
  curl -fsSL "https://github.com/$1/archive/refs/tags/$2.tar.gz" -o "$DEPS/$3.tar.gz"
  unpack "$DEPS/$3.tar.gz" "$3"
  rm "$DEPS/$3.tar.gz"
}

# The modules carry Emscripten's runtime, so its licence ships with the site.
copy_emscripten_licence() {
  local file
  for file in "$(dirname "$(command -v emcc)")/LICENSE" /usr/share/doc/emscripten/copyright; do
    if [ -f "$file" ]; then
      cp "$file" "$DEPS/emscripten-licence.txt"
      return
    fi
  done
  echo "Emscripten and musl are used under the MIT licence, and libc++ under Apache 2.0 with" \
    "LLVM exceptions." >"$DEPS/emscripten-licence.txt"
}

fetch_sources() {
  local pinned="SDL $SDL_VERSION, Dear ImGui $IMGUI_VERSION, GLM $GLM_VERSION"
  [ "$(cat "$DEPS/versions" 2>/dev/null)" != "$pinned" ] || return 0
  echo "Fetching $pinned"
  rm -rf "$DEPS/sdl" "$DEPS/imgui" "$DEPS/glm"
  mkdir -p "$DEPS"
  if on_debian; then
    fetch_from_debian
  else
    require curl:curl
    fetch_release libsdl-org/SDL "release-$SDL_VERSION" sdl
    fetch_release ocornut/imgui "v$IMGUI_VERSION" imgui
    fetch_release g-truc/glm "$GLM_VERSION" glm
  fi
  copy_emscripten_licence
  echo "$pinned" >"$DEPS/versions"
}

fetch_tinyobjloader() {
  local folder=$DEPS/tinyobjloader
  [ "$(cat "$folder/tag" 2>/dev/null)" != "$TINYOBJLOADER_TAG" ] || return 0
  rm -rf "$folder"
  if on_debian; then
    mkdir -p "$folder"
    ln -s /usr/include/tiny_obj_loader.h "$folder/"
  else
    require curl:curl
    fetch_release tinyobjloader/tinyobjloader "$TINYOBJLOADER_TAG" tinyobjloader
  fi
  # The header opens with its licence.
  sed -n '2,/^\*\//p' "$folder/tiny_obj_loader.h" | sed '$d' >"$folder/licence.txt"
  echo "$TINYOBJLOADER_TAG" >"$folder/tag"
}

install_node_packages() {
  cmp -s package-lock.json node_modules/.installed-lock.json && return 0
  echo "Installing the npm packages in package-lock.json"
  npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock.json
}
