"""Verifies a whole export without Noticeboard, by docs/evidence-format.md alone.

usage: verify_export.py EXPORT PUBLIC_KEY

Needs pymerkle and cryptography. Keeps the tree in memory.
"""

import base64
import hashlib
import json
import sys
from collections.abc import Iterable
from typing import Any

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from pymerkle import InmemoryTree

PERSONAL = ("subject", "contact", "salt")


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        sys.exit(f"does not verify: {otherwise}")


def canonical(value: object) -> bytes:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode()


def leaf(event: dict[str, Any]) -> bytes:
    return canonical({name: value for name, value in event.items() if name not in (*PERSONAL, "leaf_hash")})


def commitment(event: dict[str, Any]) -> str:
    contact = event["contact"] or {"name": None, "email": None}
    return hashlib.sha256(canonical([event["salt"], event["subject"], contact["name"], contact["email"]])).hexdigest()


def is_papers_salt(salt: str, paper: dict[str, Any]) -> bool:
    name, name_hash = [paper["entered_by_salt"], paper["entered_by"]], paper["entered_by_hash"]
    has_its_name = name == [None, None] or hashlib.sha256(canonical(name)).hexdigest() == name_hash
    return has_its_name and hashlib.sha256(canonical([name_hash, paper["reference"]])).hexdigest()[:32] == salt


def open_checkpoint(note: str, public_key: str) -> tuple[int, bytes]:
    """Gives the size and the root, if the key has signed them."""
    name, _, encoded = public_key.strip().split("+", 2)
    key = base64.b64decode(encoded)
    key_id = hashlib.sha256(f"{name}\n".encode() + key).digest()[:4]
    body, _, signature_lines = note.partition("\n\n")
    origin, size, root = body.split("\n")
    signatures = [base64.b64decode(line.split(" ")[2]) for line in signature_lines.splitlines()]
    ours = [signature[4:] for signature in signatures if signature[:4] == key_id]
    require(origin == name and key[0] == 1 and bool(ours), "the checkpoint is not signed by this key")
    try:
        Ed25519PublicKey.from_public_bytes(key[1:]).verify(ours[0], f"{body}\n".encode())
    except InvalidSignature:
        require(False, "the checkpoint's signature is wrong")
    return int(size), base64.b64decode(root)


def verify(lines: Iterable[str], public_key: str) -> tuple[int, bytes]:
    tree = InmemoryTree(algorithm="sha256")
    blank: set[int] = set()
    shown: set[str | None] = {None}
    held: set[str | None] = {None}
    checkpoint = None
    for item in map(json.loads, lines):
        if item.get("type") == "checkpoint":
            checkpoint = open_checkpoint(item["checkpoint"], public_key)
        elif item.get("type") == "snapshot":
            require(hashlib.sha256(item["body"].encode()).hexdigest() == item["sha256"], "a snapshot was changed")
            held.add(item["sha256"])
        elif item.get("type") == "copy":
            digest = hashlib.sha256(base64.b64decode(item["base64"])).hexdigest()
            require(digest == item["sha256"], "a copy was changed")
        else:
            tree.append_entry(leaf(item))
            shown.add(item["snapshot"])
            blank.difference_update(item.get("erases", []))
            if any(item[name] is not None for name in PERSONAL):
                require(commitment(item) == item["commitment"], f"event {item['position']} names another person")
                if item["kind"] == "recorded":
                    require(is_papers_salt(item["salt"], item["contact"]["paper"]), "a paper was changed")
            elif item["kind"] != "erased":
                blank.add(item["position"])
    found = tree.get_size(), tree.get_root()
    require(found == checkpoint, "the events do not give the checkpoint's size and root")
    require(not blank, "personal data was removed without an erasure")
    require(shown <= held, "a snapshot is missing")
    return found


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8-sig") as export:
        count, root_hash = verify(export, sys.argv[2])
    print(f"Verified {count} events.\nRoot: {base64.b64encode(root_hash).decode()}")
