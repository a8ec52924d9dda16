<?php

// For the end of config.php.
$config['module.enable']['noticeboard'] = true;
$config['authproc.idp'][40] = 'noticeboard:RequireNotices';
