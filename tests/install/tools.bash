# The conformance runner and the benchmark, on the installed gpcl6.
# shellcheck disable=SC2154

conformance() {
    make -s -C "$project" BUILD="$build" "$build/pagediff"
    local pagediff
    pagediff=$(cd "$project" && realpath "$build/pagediff")
    "$project/tests/tools/conformance" gpcl6 --pagediff "$pagediff" "$@"
}

test_conformance_records_then_finds_a_change() {
    mkdir -p suite/rules
    rule() { printf '\033E\033&l25A\033*p%dx300Y\033*c300a300b0P\033E' "$1"; }
    rule 300 | tee suite/rules/kept.pcl suite/rules/moved.pcl >suite/rules/longer.pcl
    equal "3 of 3 jobs match" "$(conformance --suite suite --record gpcl6)"

    rule 320 >suite/rules/moved.pcl
    rule 300 >>suite/rules/longer.pcl
    equal 1 "$(status_of conformance --suite suite --report report)"
    holds "miss: rules/longer.pcl (layout): 2 pages, not 1" "$(cat stdout)"
    holds "miss: rules/moved.pcl (layout): ppmraw page 1" "$(cat stdout)"
    holds "1 of 3 jobs match" "$(cat report/index.html)"
    equal "srgb(255,0,0) srgb(0,0,255)" "$(convert report/pages/moved.pcl.colour.01.difference.png \
        -format '%[pixel:p{380,600}] %[pixel:p{685,600}]' info:)"

    echo "| \`rules/moved.pcl\` | it was moved |" >expected.md
    holds "1 of the misses were expected" "$(conformance --suite suite --expect expected.md moved)"
}

test_bench_prints_a_row() {
    "$project/tests/tools/bench" gpcl6 --jobs jobs --runs 1 one-page >table
    holds "| one-page.pxl | 1 | tiffg4 | " "$(cat table)"
}

test_sample_job_is_clean() {
    "$project/tests/tools/sample_jobs.py" sample | pcl2pdf - sample.pdf 2>errors
    equal "" "$(cat errors)"
    holds "The platen is the roller" "$(words_of sample.pdf)"
}
