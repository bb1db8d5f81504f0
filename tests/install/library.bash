# The headers, the two libraries and the examples.
# shellcheck disable=SC2154,SC2046

test_each_header_stands_alone() {
    find "$prefix/include" -name '*.h' >headers
    compile -std=c11 -Wpedantic -fsyntax-only $(pkg-config --cflags platen) $(cat headers)
    c++ -Wall -Werror -fsyntax-only -x c++ "$prefix"/include/{platen.h,platen/gsapi.h}
    equal "gpcl6 (Platen) $(pkg-config --modversion platen)" "$(gpcl6 --version)"
}

build_thumbnails() {
    compile "$project/doc/examples/thumbnails.c" -o thumbnails \
        $(pkg-config --cflags --libs platen) -Wl,-rpath,"$prefix/lib"
}

test_library_example_gets_pages_and_diagnostics() {
    build_thumbnails
    ./thumbnails <"$job"
    equal "306x396 306x396 306x396 " "$(identify -format '%wx%h ' ./*.pgm)"
    head -c 900 "$xl_job" >cut.pxl
    equal 1 "$(status_of ./thumbnails <cut.pxl)"
    holds "page 1: " "$(cat stderr)"
}

test_library_example_cancels_from_its_callback() {
    build_thumbnails
    mkdir 2.pgm
    equal 3 "$(status_of ./thumbnails <"$job")"
    [ ! -e 3.pgm ]
}

# build_plugin SOURCE: for the rest of this test.
build_plugin() {
    plugins=$(pkg-config --variable=pluginsdir platen)
    trap 'rm "$plugins"/*.so' EXIT
    compile -shared -fPIC "$1" -o "$plugins/$(basename "$1" .c).so" $(pkg-config --cflags platen)
}

# Bars of 6.8 and 1.7 inches, a quarter inch high: 2.125 of a letter page's 93.5 square inches.
bars() { printf '%%BARS\n%068d\n%017d\n' 0 0 | tr 0 '*'; }

test_plugin_language_and_device() {
    build_plugin "$project/doc/examples/bars_language.c"
    build_plugin "$project/doc/examples/toner_device.c"
    holds " BARS" "$(gpcl6 -h)"
    holds " toner" "$(gpcl6 -h)"
    equal "page 1: 2.3 %" "$(bars | gpcl6 -sDEVICE=toner -)"
    { printf '\033%%-12345X@PJL ENTER LANGUAGE=BARS\n***\n\033%%-12345X' && cat "$job"; } >mixed
    equal /One/Two/Three/ "$(pcl2pdf mixed - | words_of)"
    printf '%%BARS\n*\n**' >cut.bars
    equal 1 "$(status_of gpcl6 -sDEVICE=toner cut.bars)"
    holds "byte offset 8, page 1" "$(cat stderr)"
}

test_plugin_serves_the_library_too() {
    build_plugin "$project/doc/examples/bars_language.c"
    build_thumbnails
    bars | ./thumbnails
    equal 23 "$(convert 1.pgm -format '%[fx:round(1000*(1-mean))]' info:)"
}

test_plugin_of_another_abi_is_refused() {
    sed 's/{PL_PLUGIN_ABI,/{PL_PLUGIN_ABI + 1,/' "$project/doc/examples/toner_device.c" >later.c
    build_plugin later.c
    gpcl6 -h >help 2>errors
    holds "later.so is for ABI" "$(cat errors)"
    equal 1 "$(status_of grep -w toner help)"
}

gsapi_client() {
    [ -e "$scratch/gsapi_client" ] || compile "$here/gsapi_client.c" -o "$scratch/gsapi_client" -ldl
    LD_LIBRARY_PATH=$prefix/lib "$scratch/gsapi_client" "$1" "$job"
}

test_gsapi_as_an_emulator_calls_it() {
    gsapi_client emulator
    equal One/Two/Three/ "$(words_of out.pdf)"
    equal JPEG "$(identify -format %m out3.jpg)"
}

test_gsapi_does_not_hide_ghostscripts() {
    gsapi_client linked
    equal JPEG "$(identify -format %m out3.jpg)"
}

test_gsapi_runs_strings() {
    gsapi_client strings
    equal One/Two/Three/Four/Five/ "$(words_of out.pdf)"
}

test_gsapi_sets_parameters() {
    gsapi_client parameters
    equal "402x300 LZW" "$(identify -format '%wx%h %C' out.tif)"
}

test_gsapi_uses_callbacks_and_utf16() {
    gsapi_client callbacks >output 2>errors
    holds Three "$(cat output)"
    holds "absent-é.pcl" "$(cat output)"
    equal "" "$(cat errors)"
}
