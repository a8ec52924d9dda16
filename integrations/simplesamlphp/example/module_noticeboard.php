<?php

$config = [
    'url' => 'https://notices.example.org',
    'token' => file_get_contents(__DIR__ . '/proxy.token'),
    // eduPersonPrincipalName
    'subject_attribute' => 'urn:oid:1.3.6.1.4.1.5923.1.1.1.6',
];
