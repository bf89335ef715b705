-- Traces and photographs are files under attachments/, by the SHA-256 that their record lists. The upgrade moves them there.
COMMENT ON TABLE attachment IS 'Credentials. The entry at pos holds the SHA-256 of each.';
