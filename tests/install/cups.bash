# The filters, through cupsfilter. It needs no server. Its folders are scratch ones that hold the
# system's filters and types beside ours, so that ours have to win the choice of a chain.
# shellcheck disable=SC2154

mkdir -p "$scratch"/cups/{filter,mime}
cp -sf /usr/lib/cups/filter/* "$prefix"/lib/cups/filter/* "$scratch/cups/filter"
cp -sf /usr/share/cups/mime/* "$prefix"/share/cups/mime/* "$scratch/cups/mime"
printf "%s $scratch/cups\n" ServerBin ServerRoot DataDir >"$scratch/cups/cups-files.conf"
driverless=(-e -p "$here/driverless.ppd" -m printer/test)

filter() { cupsfilter -c "$scratch/cups/cups-files.conf" "$@" 2>filter.log; }
to_pdf() { filter -m application/pdf "$@"; }
to_pwg() { filter -m image/pwg-raster "$@"; }

# fields NAME...: those fields of each page of the PWG raster on standard input.
fields() {
    [ -e "$scratch/pwg_headers" ] || compile "$here/pwg_headers.c" -o "$scratch/pwg_headers" -lcups
    "$scratch/pwg_headers" | grep -oP "\b($(IFS='|' && echo "$*"))=\K\S+" | xargs
}

test_cups_knows_jobs_by_their_bytes() {
    cp "$job" pcl5
    cp "$xl_job" xl
    printf '\033%%-12345X@PJL\r\n@PJL ENTER LANGUAGE = PCL\r\nOne\f' >pjl
    printf '\033%%-12345X@PJL COMMENT no language\r\n\033E\033(10UOne\f' >sensed
    printf '\033%%-12345X\033*c90a90b0P' >uel
    tail -n +3 xl >bare-xl
    for file in pcl5 xl pjl sensed uel bare-xl; do
        equal pcltopdf "$(to_pdf --list-filters $file)"
        equal pcltopwg "$(to_pwg --list-filters $file)"
    done
    printf '\033%%-12345X@PJL ENTER LANGUAGE=POSTSCRIPT\n%%!PS\n' >postscript
    equal gstopdf "$(to_pdf --list-filters postscript)"
}

test_cups_takes_both_types() {
    equal One/Two/Three/ "$(to_pdf -i application/vnd.hp-PCL "$job" | words_of)"
    holds zebras "$(to_pdf -i application/vnd.hp-PCLXL "$xl_job" | words_of)"
    equal "na_letter_8.5x11in 2550x3300 19/8" "$(to_pwg "$xl_job" | fields media size type)"
}

test_cups_media() {
    for option in media=a4 media=iso_a4_210x297mm media=Upper,A4 PageSize=A4.Borderless; do
        holds "(A4)" "$(to_pdf -o $option "$xl_job" | pdfinfo -)"
    done
    holds "288 x 360" "$(to_pdf -o media=Custom.4x5in "$job" | pdfinfo -)"
    equal na_legal_8.5x14in "$(to_pwg -o media=legal "$xl_job" | fields media)"
}

test_cups_resolution_and_colour() {
    equal "850x550 100x50 18/8" "$(to_pwg -o printer-resolution=100x50dpi \
        -o print-color-mode=monochrome "$xl_job" | fields size dpi type)"
    equal "600x600 3/1" "$(to_pwg -o Resolution=600dpi -o print-color-mode=bi-level "$xl_job" |
        fields dpi type)"
}

test_cups_sides() {
    equal "10 10 10" "$(to_pwg -o sides=two-sided-long-edge "$job" | fields sides)"
    equal "11 11 11" "$(to_pwg -o Duplex=DuplexTumble "$job" | fields sides)"
    printf '\033E\033&l1SOne\fTwo\f' >duplex.pcl
    equal "10 10" "$(to_pwg duplex.pcl | fields sides)"
    equal "00 00" "$(to_pwg -o sides=one-sided duplex.pcl | fields sides)"
}

test_cups_page_ranges() {
    equal One/Three/ "$(to_pdf -o page-ranges=1,3-9 "$job" | words_of)"
    equal Two/ "$(to_pdf -o page-set=even "$job" | words_of)"
    equal Three/ "$(to_pdf -o page-ranges=2,3 -o page-set=odd "$job" | words_of)"
    equal "00 00" "$(to_pwg -o page-ranges=2-3 "$job" | fields sides)"
    equal 1 "$(status_of to_pdf -o page-ranges=first "$job")"
}

test_cups_copies_are_collated() {
    equal One/Two/Three/One/Two/Three/ "$(to_pdf -n 2 "$job" | words_of)"
    equal Two/Two/Two/ "$(to_pdf -n 3 -o page-ranges=2 "$job" | words_of)"
    for pages in page-set=odd page-ranges=-1,3- page-ranges=1-1,3-9; do
        equal One/Three/One/Three/ "$(to_pdf -n 2 -o $pages "$job" | words_of)"
    done
    equal One/One/ "$("$prefix/lib/cups/filter/pcltopdf" 1 user title 2 page-ranges=1 <"$job" |
        words_of)"
}

test_cups_copies_override_the_jobs() {
    printf '\033E\033&l5XOne\f' >five.pcl
    equal 5 "$(to_pwg five.pcl | fields copies)"
    equal "1 1" "$(to_pwg -n 2 five.pcl | fields copies)"
}

test_cups_two_sided_copies_start_new_sheets() {
    local twice=(-n 2 -o sides=two-sided-long-edge)
    equal One/Two/Three//One/Two/Three/ "$(to_pdf "${twice[@]}" "$job" | words_of)"
    equal Two//Two/ "$(to_pdf "${twice[@]}" -o page-ranges=2 "$job" | words_of)"
    equal "1,1 -1,-1 1,1 -1,-1 1,1 -1,-1 1,1" \
        "$(filter "${driverless[@]}" -n 2 "$job" | fields flip)"
}

test_cups_driverless_queue_fills_in_for_the_job() {
    equal "iso_a5_148x210mm 150x150 18/8 10" \
        "$(filter "${driverless[@]}" -o page-ranges=1 "$job" | fields media dpi type sides)"
    equal na_letter_8.5x11in "$(filter "${driverless[@]}" "$xl_job" | fields media)"
}

test_cups_pdf_printer_gets_one_copy_of_the_range() {
    sed '/ManualCopies/d; s|"image/.* 0|"application/vnd.cups-pdf application/pdf 0|' \
        "$here/driverless.ppd" >pdf.ppd
    filter -e -p pdf.ppd -m printer/test -n 2 -o page-ranges=2-3 "$job" >out.pdf
    equal Two/Three/ "$(words_of out.pdf)"
}

test_cups_title_is_no_pjl() {
    to_pdf -t 'Accounts";@PJL SET PAPER=A3' "$job" | pdfinfo - >info
    holds "Accounts" "$(grep Title info)"
    holds "(letter)" "$(cat info)"
}

test_cups_logs_a_jobs_error() {
    head -c 900 "$xl_job" >cut.pxl
    equal 1 "$(status_of to_pdf cut.pxl)"
    holds "byte offset" "$(grep ^ERROR: filter.log)"
}
