fn main() {
    // The macros that embed these folders do not notice a new file by themselves.
    for folder in ["migrations", "locales", "static", "examples"] {
        println!("cargo:rerun-if-changed={folder}");
    }
}
