# bash completion for gpcl6, pcl6 and pcl2pdf

_gpcl6() {
    local line=${COMP_LINE:0:COMP_POINT} choices
    local word=${line##*[[:space:]]}
    local typed=${word#*=}
    case $word in
    -sDEVICE=*)
        choices=$(gpcl6 -h | sed -n '/^Devices:/,$ { /^For /d; s/^[^:]*://; p; }')
        ;;
    -sPAPERSIZE=*) choices='letter legal executive ledger a3 a4 a5 a6 jisb4 jisb5' ;;
    -*=*)
        mapfile -t COMPREPLY < <(compgen -f -- "$typed")
        compopt -o filenames 2>/dev/null
        return
        ;;
    -*)
        choices='-sDEVICE= -sOutputFile= -sPAPERSIZE= -sPageList= -sFONTPATH= -sFONTMAP=
            -sBackChannel= -sOutputICCProfile= -sOCRLanguage= -dFirstPage= -dLastPage= -dPDFA=
            -dTextAlphaBits= -dGraphicsAlphaBits= -dDownScaleFactor= -dNumRenderingThreads=
            -dFIXEDMEDIA -dIgnoreJobErrors -dIgnoreCopies -lPCL5C -lPCL5E -lRTL -LPCL -LPCLXL
            -o -q --info --dump --list-fonts --help --version'
        ;;
    *) return ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$typed" | sort -u)
    if [[ ${COMPREPLY[0]-} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
} && complete -o default -F _gpcl6 gpcl6 pcl6 pcl2pdf
