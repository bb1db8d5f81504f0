# The commands, their manual and their modules, and other programs that call them.
# shellcheck disable=SC2154

test_gpcl6_names_its_output() {
    gpcl6 -sDEVICE=tiffg4 "$xl_job"
    holds "CCITT Group 4" "$(tiffinfo text.tif)"
}

test_pcl6_is_gpcl6() {
    equal "One Two Three" "$(pcl6 -sDEVICE=txtwrite "$job" | tr '\f\r' '  ' | xargs)"
}

test_pcl2pdf_takes_files_pipes_and_options() {
    pcl2pdf "$job"
    equal One/Two/Three/ "$(words_of three.pdf)"
    pcl2pdf -r 300 "$job" "a b.pdf" -dFirstPage=3
    equal Three/ "$(words_of "a b.pdf")"
    equal One/Two/Three/ "$(pcl2pdf - <"$job" | words_of)"
    pcl2pdf -o named.pdf "$xl_job"
    holds "Five quick zebras" "$(words_of named.pdf)"
}

test_pcl2pdf_reports_failures() {
    equal 2 "$(status_of pcl2pdf)"
    equal 2 "$(status_of pcl2pdf a b c)"
    equal 1 "$(status_of pcl2pdf absent.pcl)"
    holds absent.pcl "$(cat stderr)"
}

test_pcl2pdf_runs_through_a_link() {
    ln -s "$prefix/bin/pcl2pdf" link
    equal One/Two/Three/ "$(PATH=/usr/bin:/bin ./link "$job" - | words_of)"
}

test_ghostscript_module_is_the_installed_one() {
    LD_DEBUG=files gpcl6 -sDEVICE=jpeg -r20 -o %d.jpg "$job" 2>loaded
    equal "JPEG 170x220" "$(identify -format '%m %wx%h' 3.jpg)"
    equal "$prefix/lib/platen/gs.so" "$(realpath "$(grep -om1 '/[^ ]*/gs\.so' loaded)")"
}

# Bitmap letters that lean backwards match no face well, so they are shown to Tesseract.
test_tesseract_module_is_the_installed_one() {
    gs -q -sDEVICE=pxlmono -r300 -o leaning.pxl -c '/NimbusSans-Regular [12 0 -2 12 0 0] selectfont
        72 700 moveto (Seven rare packets were sent this morning) show showpage'
    holds "packets were sent" "$(LD_DEBUG=files gpcl6 -sDEVICE=txtwrite leaning.pxl 2>loaded)"
    holds "calling init: $prefix/bin/../lib/platen/tesseract.so" "$(grep /tesseract.so loaded)"
}

test_without_modules_native_devices_work() {
    mkdir bin
    cp "$prefix/bin/gpcl6" bin
    equal One/Two/Three/ "$(bin/gpcl6 -sDEVICE=pdfwrite -o - "$job" | words_of)"
    equal 2 "$(status_of bin/gpcl6 -sDEVICE=jpeg "$job")"
    holds platen-ghostscript "$(cat stderr)"
}

test_man_pages_have_every_option_of_the_help() {
    for page in pcl2pdf pcl6 gpcl6; do
        LC_ALL=C MANWIDTH=1000 man --warnings -M "$prefix/share/man" $page >manual 2>warnings
        equal "" "$(cat warnings)"
    done
    gpcl6 -h | grep -oP '(?<= )(-[ds][A-Z]\w+|--[a-z-]+|-[a-zA-Z])' >options
    [ "$(wc -l <options)" -gt 20 ]
    while read -r option; do holds "$option" "$(cat manual)"; done <options
}

complete_line() {
    # shellcheck disable=SC2016
    COMP_LINE=$1 COMP_POINT=${#1} bash -c '. "$0"; _gpcl6; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/${1%% *}"
}

test_completion_offers_options_devices_and_files() {
    equal "-dFirstPage=" "$(complete_line 'pcl2pdf -dFir')"
    equal "pwgraster" "$(complete_line 'gpcl6 -sDEVICE=pwg')"
    holds "ljet4" "$(complete_line 'gpcl6 -sDEVICE=ljet')"
    touch report.pdf
    equal "report.pdf" "$(complete_line 'pcl6 -sOutputFile=rep')"
}

test_imagemagick_converts_through_pcl6() {
    convert -density 50 "$project/tests/conformance/hpgl/polygons.pcl" page.png
    equal "425x550 srgb(200,30,30)" "$(convert page.png -format '%wx%h %[pixel:p{120,116}]' info:)"
    convert "$job" pages.tif
    equal 3 "$(identify pages.tif | wc -l)"
}

test_archive_is_converted_and_resumed() {
    export PARALLEL_HOME=$PWD
    local odd="it's 100%d {} \$HOME.pxl"
    mkdir -p jobs/1998
    cp "$job" jobs/1998/good.pcl
    cp "$xl_job" "jobs/$odd"
    head -c 900 "$xl_job" >jobs/cut.pxl
    equal 1 "$(status_of "$project/doc/examples/convert-archive" jobs pdfs)"
    equal One/Two/Three/ "$(words_of pdfs/1998/good.pcl.pdf)"
    holds zebras "$(words_of "pdfs/$odd.pdf")"
    equal pdfs/cut.pxl.log "$(find pdfs -name '*.log')"
    holds "byte offset" "$(cat pdfs/cut.pxl.log)"
    [ ! -e pdfs/cut.pxl.pdf ]

    cp "$xl_job" jobs/cut.pxl
    rm pdfs/1998/good.pcl.pdf
    "$project/doc/examples/convert-archive" jobs pdfs
    holds zebras "$(words_of pdfs/cut.pxl.pdf)"
    equal "" "$(find pdfs -name '*.log' -o -name '*.partial.pdf' -o -name 'good*')"
}
