# Bash completion for whydbg. It takes the commands, options and machines from `whydbg --help`.

# _whydbg_names HEADING COMMAND...: the first word of each row under a heading of the output.
_whydbg_names() {
    "${@:2}" 2>/dev/null | sed -nE "/^$1:/,/^\$/s/^  (-., )?([^ ]+).*/\\2/p"
}

_whydbg() {
    local program=${1/#\~\//$HOME/} word=$2 previous=$3 command=${COMP_WORDS[1]} choices
    # Bash makes three words of --option=value.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}

    if ((COMP_CWORD == 1)); then
        choices=$(_whydbg_names '(Commands|Options)' "$program" --help)
    elif [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]]; then
        return 0
    elif [[ $previous == --machine ]]; then
        choices=$(_whydbg_names Machines "$program" --help)
    elif [[ $previous == --input-pace ]]; then
        choices="idle time rest"
    elif [[ $previous == --allocator ]]; then
        choices="malloc= calloc= realloc= free="
        compopt -o nospace 2>/dev/null
    elif [[ $previous == --gdb || $previous == --lldb ]]; then
        choices=$(compgen -c -- "${word:-${previous#--}}" | sort -u)
    elif [[ $word == -* ]]; then
        choices=$(_whydbg_names Options "$program" "$command" --help)
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}

# Where it offers nothing, bash offers file names.
complete -o default -F _whydbg whydbg
