fn main() -> std::process::ExitCode {
    noticeboard::main()
}
