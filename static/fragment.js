// The address that the user asked for may have had a fragment, which no server gets. It travels back with the answer.
if (!document.getElementById(location.hash.slice(1))) document.querySelector("main form").action += location.hash;
